namespace PaymentFunctional.Jobs;

/// <summary>The result columns of a saved file, as fields, so that they are read as inputs are.</summary>
internal static class SavedResults
{
    public static IReadOnlyList<Field> OfProducts { get; } =
    [
        .. SolvedColumns.Comparable.Select(result =>
            result.CalledForBy is [] ? FieldOf(result.Column, isNewcomer: false) : Newcomer(result.Column)
        ),
    ];

    public static Field Status => OfProducts.First(one => one.Name == SolvedColumns.Status.Name);

    public static IEnumerable<Field> OfOdds =>
        OddsView.Results.Select(result => result.Column).Append(SolvedColumns.HeldBack).Select(Newcomer);

    /// <summary>What a plan's file has besides.</summary>
    public static IEnumerable<Field> OfAPlan =>
        [
            Fields.Of(Input.Supplier),
            Fields.Of(Input.SupplierOrderCost),
            .. new[] { SupplyView.OrderUpTo.Column, PlannedColumns.DeliveryDays, PlannedColumns.WorkingCapital }.Select(
                Newcomer
            ),
        ];

    /// <summary>What a file of customers' terms has besides.</summary>
    public static IEnumerable<Field> OfCustomers =>
        Fields
            .OfCustomer.Concat(
                CreditColumns
                    .For(odds: null)
                    .Select(result => result.Column)
                    .Except([SolvedColumns.Note])
                    .Select(Newcomer)
            )
            .ExceptBy(Fields.OfProduct.Concat(OfProducts).Select(one => one.Name), one => one.Name);

    /// <summary>A note that names those of some results which a table has, and which were passed over; none if there are none.</summary>
    public static Notice[] PassedOver(
        string verb,
        IEnumerable<string> results,
        InputTable table,
        IEnumerable<string> covered
    ) =>
        results.Where(name => table.ColumnOf(name) >= 0).Except(covered).ToArray() is [_, ..] names
            ? [Notice.Note($"not {verb}: {string.Join(", ", names)}")]
            : [];

    /// <summary>Where no input calls for such a result, a column of its name is the user's own, and may hold anything.</summary>
    private static Field Newcomer(Column column) => FieldOf(column, isNewcomer: true).Dispensable();

    /// <summary>A workbook holds a share as a percentage.</summary>
    private static FieldKind KindOf(Column column) =>
        column switch
        {
            { Style: Style.Share } => FieldKind.Coefficient,
            { HoldsNumbers: true } => FieldKind.Amount,
            _ => FieldKind.Text,
        };

    private static Field FieldOf(Column column, bool isNewcomer) =>
        new(column.Name, KindOf(column)) { Description = "the saved result", IsNewcomer = isNewcomer };
}
