namespace PaymentFunctional.Jobs;

/// <summary>One page, for one product or a catalogue.</summary>
public sealed record ReportJob : Job
{
    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfProduct, .. OddsOptions.FieldsFor(Odds)];

    public static ReportJob From(Arguments given) => new() { Odds = OddsOptions.From(given) };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        outlet.ProtectInput();
        Tally tally = new();
        Catalogue catalogue = new(table, outlet) { Odds = RowOdds.Of(Odds, table) };
        SolvedColumns solved = new(table, catalogue.Odds);
        IEnumerable<Product> products = Results
            .For(table, solved.Columns)
            .Recorded(outlet, catalogue.Products(), product => solved.Row(product, Notes.Of(product)));
        (List<Product> first, IEnumerable<Product> all) = Chunks.Peek(products.Select(Counted));
        outlet.WriteText(writer =>
        {
            if (first is [var only])
            {
                ProductPage.Write(only, Analyses.Of(only), outlet.MadeBy, writer);
            }
            else
            {
                Write(all, new(Path.GetFileName(table.Name), outlet.MadeBy, writer));
            }
        });
        tally.Report(outlet);
        return tally.Verdict;

        Product Counted(Product product)
        {
            string? cause = product.Status == Wording.Invalid ? product.Cause : null;
            tally.Add(new ResultRow(product.Label, [], [product.Status, cause]) { Cautions = product.Cautions });
            outlet.Progress(tally.Rows, "rows");
            return product;
        }
    }

    private static void Write(IEnumerable<Product> products, CataloguePage page)
    {
        CatalogueTotals totals = default;
        foreach (Product product in products)
        {
            page.Add(product);
            totals = product.Advice is { } advice ? totals.Add(advice) : totals;
        }

        page.End(totals, totals.Odds);
    }
}
