namespace PaymentFunctional.Cli;

internal static class ReportCommand
{
    public static CommandSpec Spec { get; } =
        new("report", "Write one self-contained HTML page, for one product or a catalogue.", Run)
        {
            Formats = [Format.Html],
            Flags = OddsFlags.Flags,
            Sometimes = OddsFlags.Errors,
            Example = "catalogue.xlsx --output report.html",
        };

    private static int Run(Call call)
    {
        if (call.Output.Path is null)
        {
            throw new UsageException("report writes a page; name it with --output report.html");
        }

        call.Output.ProtectInput();
        using InputTable table = call.Open(own: OddsFlags.Columns(call));
        Tally tally = new();
        Catalogue catalogue = new(table, call.Terminal) { Odds = OddsFlags.Of(call, table) };
        (List<Product> first, IEnumerable<Product> all) = Chunks.Peek(catalogue.Products().Select(Counted));
        call.Output.WriteText(writer =>
        {
            if (first is [var only])
            {
                ProductPage.Write(only, writer);
            }
            else
            {
                CataloguePage.Write(Path.GetFileName(table.Name), all, writer);
            }
        });
        tally.Report(call.Terminal, call.Output.Path);
        return tally.ExitCode;

        Product Counted(Product product)
        {
            string? cause = product.Status == Wording.Invalid ? product.Cause : null;
            tally.Add(new ResultRow(product.Label, [], [product.Status, cause]) { Cautions = product.Cautions });
            call.Terminal.Progress(tally.Rows, "rows");
            return product;
        }
    }
}
