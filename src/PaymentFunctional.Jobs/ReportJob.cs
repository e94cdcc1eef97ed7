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
        (List<Product> first, IEnumerable<Product> all) = Chunks.Peek(catalogue.Products().Select(Counted));
        outlet.WriteText(writer =>
        {
            if (first is [var only])
            {
                ProductPage.Write(only, Analyses.Of(only), writer);
            }
            else
            {
                Write(all, new(Path.GetFileName(table.Name), writer));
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
