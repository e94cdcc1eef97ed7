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
        if (call.OutputPath is null)
        {
            throw new UsageException("report writes a page; name it with --output report.html");
        }

        using InputTable table = call.OverwritesInput ? throw call.WouldLoseInput() : call.Open();
        CataloguePage catalogue = new(Path.GetFileName(table.Name));
        Tally tally = new();
        Product? last = null;
        foreach (Product product in Product.Solved(table))
        {
            catalogue.Add(last = product);
            tally.Add(
                ResultRow.Of(product.Row, product.Status, product.Status == Wording.Invalid ? product.Cause : null)
            );
        }

        call.WriteText(writer =>
        {
            if (tally.Rows == 1 && last is not null)
            {
                ProductPage.Write(last, writer);
            }
            else
            {
                catalogue.Write(writer);
            }
        });
        tally.Report(call.Terminal, call.OutputPath);
        return tally.ExitCode;
    }
}
