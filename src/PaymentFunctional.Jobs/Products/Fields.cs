using System.Collections.Concurrent;

namespace PaymentFunctional.Jobs;

/// <summary>The kernel's inputs as fields of a table.</summary>
public static class Fields
{
    private static readonly ConcurrentDictionary<Input, Field> Known = [];

    /// <summary>
    /// The inputs of file format 1. A file of that time may have a column of the user's own named like any other.
    /// </summary>
    private static readonly Input[] Original =
    [
        .. Input.OfScenario.TakeWhile(input => input != Input.AllowedPaymentTerms),
        .. Input.OfPolicy,
        Input.Quantity,
        Input.Amount,
        Input.WrittenOff,
    ];

    public static Field Id { get; } =
        new("id", FieldKind.Text)
        {
            Description = "the product's name or number",
            Example = "A-100",
            IsLabel = true,
        };

    public static IReadOnlyList<Field> OfProduct { get; } = [Id, .. Input.OfScenario.Select(Of)];

    public static IReadOnlyList<Field> OfAPlansProduct { get; } =
    [.. OfProduct, Of(Input.Supplier), Of(Input.SupplierOrderCost)];

    public static IReadOnlyList<Field> OfCustomer { get; } =
    [
        new(Id.Name, FieldKind.Text)
        {
            Description = "the customer's name or number",
            Example = "C-100",
            IsLabel = true,
        },
        Of(Input.YearlySales),
        Of(Input.Margin),
        Of(Input.DaysEarly),
        .. Customer.Inputs.Select(input =>
            input == Input.InterestBasis
                ? Declare(input, "whether half or all (the default) of the interest over the term counts")
                : Of(input)
        ),
    ];

    /// <summary>A row's own price, term and cycle.</summary>
    public static IReadOnlyList<Field> OfPolicy { get; } = [.. Input.OfPolicy.Append(Input.PaymentTerms).Select(Of)];

    public static Field Of(Input input) => Known.GetOrAdd(input, one => Declare(one, one.Description));

    /// <summary>The input that an option's value names.</summary>
    internal static Input Named(string name, IReadOnlyList<Input> inputs, JobOption option)
    {
        Field field = Arguments.Named(name, [.. inputs.Select(Of)], option);
        return inputs.First(input => input.Name == field.Name);
    }

    /// <summary>Every result file ends in a status, its results and a note.</summary>
    internal static bool AreOfResults(IReadOnlyList<string> headings)
    {
        bool hasProfit = headings.Contains("profit") || headings.Contains("cash_profit");
        bool isSolved = hasProfit && headings.Contains("status") && headings.Contains("note");
        return isSolved || headings.Contains(Product.FitStatusName);
    }

    internal static bool Has(this InputTable table, Input input) => table.Has(input.Name);

    internal static void Require(this InputTable table, IEnumerable<Input> needed) => table.Require(needed.Select(Of));

    internal static void RequireOneCurrency(InputRow[] rows)
    {
        InputRow? first = Array.Find(rows, row => row.Currency.IsGiven);
        Currency currency = first?.Currency ?? default;
        if (Array.Find(rows, row => row.Currency.Clashes(currency)) is { } other)
        {
            string clash = $"line {first?.Line} is in {currency} and line {other.Line} in {other.Currency}";
            throw new UsageException($"{clash}, and a plan adds them up; convert them to one currency");
        }
    }

    internal static bool Has(this InputRow row, Input input) => !row[input.Name].IsBlank;

    internal static double? Number(this InputRow row, Input input) => row.Number(input.Name);

    internal static PaymentTerms? Terms(this InputRow row, Input input) =>
        WrittenTerms.In(row[input.Name].Text) is [var written] ? written.Terms : null;

    internal static string Explain(this InputRow row, IEnumerable<InputError> errors) =>
        row.Explain(errors.Select(AsProblem));

    internal static Problem AsProblem(this InputError error) => new(error.Input.Name, error.Problem);

    private static Field Declare(Input input, string description) =>
        new(input.Name, KindOf(input))
        {
            Description = description,
            Unit = input.Unit,
            Example = input.Example,
            IsList = input.Kind == InputKind.List,
            OtherForm = input.OtherForm?.Name,
            Alternative = input.Alternative is { } other ? $", or give {other}" : "",
            Reader = CellReaders.For(input),
            Doubt = input == Input.QuantityBreaks ? WrittenBreaks.Doubt : null,
            IsNewcomer = !Original.Contains(input),
            Check = value => input.Check(value)?.Problem,
        };

    private static FieldKind KindOf(Input input) =>
        input.Kind switch
        {
            InputKind.Amount => FieldKind.Amount,
            InputKind.Money => FieldKind.Money,
            InputKind.Rate => FieldKind.Rate,
            InputKind.Coefficient => FieldKind.Coefficient,
            _ => FieldKind.Text,
        };
}
