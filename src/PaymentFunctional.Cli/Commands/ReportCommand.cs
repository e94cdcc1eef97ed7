namespace PaymentFunctional.Cli;

internal static class ReportCommand
{
    public static CommandSpec Spec { get; } =
        new("report", "Write one self-contained HTML page, for one product or a catalogue.", Run)
        {
            Formats = [Format.Html],
        };

    private static int Run(Call call)
    {
        if (call.Output.Path is null)
        {
            throw new UsageException("report writes a page; name it with --output report.html");
        }

        call.Output.ProtectInput();
        using InputTable table = call.Open();
        CataloguePage page = new(Path.GetFileName(table.Name));
        Tally tally = new();
        Product? last = null;
        foreach (Product product in new Catalogue(table).Products())
        {
            last = product;
            page.Add(product);
            tally.Add(
                ResultRow.Of(product.Row, product.Status, product.Status == Wording.Invalid ? product.Cause : null) with
                {
                    Cautions = product.Cautions,
                }
            );
            call.Terminal.Progress(tally.Rows, "rows");
        }

        call.Output.WriteText(
            tally.Rows == 1 && last is not null ? writer => ProductPage.Write(last, writer) : page.Write
        );
        tally.Report(call.Terminal, call.Output.Path);
        return tally.ExitCode;
    }
}
