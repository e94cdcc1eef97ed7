namespace PaymentFunctional.Jobs;

/// <summary>A row's cells as the kernel's inputs.</summary>
internal sealed class RowInputs(InputTable table)
{
    [ThreadStatic]
    private static (Input, double?)[]? scratch;

    private readonly (Input Input, int Place)[] numbers =
    [
        .. Input
            .OfScenario.Append(Input.SupplierOrderCost)
            .Where(input => input.IsNumber && table.Has(input))
            .Select(input => (input, table.PlaceOf(input.Name))),
    ];

    private readonly bool hasLists = Input
        .OfScenario.Append(Input.Supplier)
        .Any(input => !input.IsNumber && table.Has(input));

    /// <summary>An unreadable input is NaN, so that it counts as given and can give no answer.</summary>
    public ScenarioInputs In(InputRow row)
    {
        (Input, double?)[] given = scratch ??= new (Input, double?)[Input.OfScenario.Count + 1];
        for (int at = 0; at < numbers.Length; at++)
        {
            ref readonly Cell cell = ref row.Cells[numbers[at].Place];
            given[at] = (
                numbers[at].Input,
                cell switch
                {
                    { IsNumber: true } => cell.Number,
                    { Kind: CellKind.Empty } => null,
                    _ => double.NaN,
                }
            );
        }

        if (!hasLists)
        {
            return new(given.AsSpan(0, numbers.Length)) { Id = row.Id };
        }

        WrittenTerms[] menu = WrittenTerms.In(row[Input.AllowedPaymentTerms.Name].Text);
        return new(given.AsSpan(0, numbers.Length))
        {
            Id = row.Id,
            Supplier = row[Input.Supplier.Name].Text,
            AllowedPaymentTerms = menu is [] ? null : Array.ConvertAll(menu, one => one.Terms),
            CurrentPaymentTerms = row.Terms(Input.CurrentPaymentTerms),
            SupplierPaymentTerms = row.Terms(Input.SupplierPaymentTerms),
            QuantityBreaks = row[Input.QuantityBreaks.Name] is { IsBlank: false } breaks
                ? CellReaders.PlainBreaksIn(breaks.Text)
                : null,
            InterestBasis = row[Input.InterestBasis.Name].Text == "full" ? InterestBasis.Full : InterestBasis.Half,
            AllowedPaymentDays = row[Input.AllowedPaymentDays.Name] is { IsBlank: false } days
                ? NumberText.ParseList(days.Text, false)
                : null,
        };
    }
}
