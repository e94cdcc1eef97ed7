namespace PaymentFunctional.Jobs;

/// <summary>A table's rows as the products of one plan.</summary>
internal sealed class PlanRows
{
    private const int MostErrors = 20;

    public PlanRows(InputTable table, Outlet outlet, OddsOptions? odds)
    {
        Input[] both = [Input.Supplier, Input.SupplierOrderCost];
        Catalogue catalogue = new(table, outlet, both.Any(input => table.Has(input)) ? both : [])
        {
            Odds = RowOdds.Of(odds, table),
        };
        All = catalogue.Unsolved();
        Valid = [.. All.Where(product => product.Scenario is not null)];
        Fields.RequireOneCurrency([.. Valid.Select(product => product.Row)]);
        if (Valid is [])
        {
            string cause = All is [var first, ..] ? $"; {first.Cause}" : "";
            throw new UsageException($"{table.Name} has no valid product to plan{cause}");
        }

        Scenarios = SupplierFacts.Kept(All, new(table));
    }

    public List<Product> All { get; }

    public Product[] Valid { get; }

    /// <summary>Those of the valid rows, with all that the table says of their suppliers.</summary>
    public Scenario[] Scenarios { get; }

    public IReadOnlyList<Uncertainty>[] Uncertainties => [.. Valid.Select(product => product.Uncertainties)];

    /// <summary>An error about the catalogue stops the command, and names its lines.</summary>
    public T Located<T>(LanguageExt.Validation<InputError, T> result)
        where T : class
    {
        (T? value, InputError[] errors) = result.Split();
        return value ?? throw new UsageException(string.Join('\n', errors.Take(MostErrors).Select(WithItsLines)));
    }

    private string WithItsLines(InputError error)
    {
        string lines = string.Join(" and ", error.Products.Select(at => $"line {Valid[at].Line}"));
        return lines.Length == 0 ? error.Message : $"{lines}: {error}";
    }
}
