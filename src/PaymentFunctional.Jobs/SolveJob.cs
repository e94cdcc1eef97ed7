namespace PaymentFunctional.Jobs;

/// <summary>The best price, payment term and cycle of each product.</summary>
public sealed record SolveJob : Job
{
    /// <summary>Null unless the odds are wanted.</summary>
    public OddsOptions? Odds { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfProduct, .. OddsOptions.FieldsFor(Odds)];

    public static SolveJob From(Arguments given) => new() { Odds = OddsOptions.From(given) };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        Catalogue catalogue = new(table, outlet) { Odds = RowOdds.Of(Odds, table) };
        SolvedColumns results = new(table, catalogue.Odds);
        return catalogue.Write(
            outlet,
            results.Columns,
            product => [results.Row(product, Notes.Of(product))],
            (product, writer) => ProductView.Write(product, Analyses.AlternativesTo(product), writer)
        );
    }
}
