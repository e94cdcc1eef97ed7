using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace PaymentFunctional.TestKit;

/// <summary>One row of the independently computed optima in Reference/.</summary>
public sealed class ReferenceRow(Dictionary<string, string> cells)
{
    public static IReadOnlyList<ReferenceRow> Optima { get; } = Load("optima");

    public static IReadOnlyList<ReferenceRow> Limited { get; } = Load("limited-optima");

    public static IReadOnlyList<ReferenceRow> WithTerms { get; } = Load("terms-optima");

    public static IReadOnlyList<ReferenceRow> Stepped { get; } = Load("stepped-optima");

    public static IReadOnlyList<ReferenceRow> Plans { get; } = Load("plan-answers");

    public static IReadOnlyList<ReferenceRow> PlannedProducts { get; } = Load("plan-products");

    public static IReadOnlyList<ReferenceRow> WithSupply { get; } = Load("supply-optima");

    public static IReadOnlyList<ReferenceRow> TightCaps { get; } = Load("tight-answers");

    public static IReadOnlyList<ReferenceRow> TightProducts { get; } = Load("tight-products");

    public static IReadOnlyList<ReferenceRow> Books { get; } = Load("credit-answers");

    public static IReadOnlyList<ReferenceRow> Customers { get; } = Load("credit-customers");

    public static IReadOnlyList<ReferenceRow> PooledLines { get; } = Load("pooled-lines");

    public static IReadOnlyList<ReferenceRow> PooledSlopes { get; } = Load("pooled-answers");

    public string Id => Words("case") ?? cells["id"];

    public string Family => Id.Split('-')[0];

    public Status Status => Enum.Parse<Status>(cells["expected_status"], ignoreCase: true);

    public Regime Regime => Enum.Parse<Regime>(cells["expected_regime"], ignoreCase: true);

    public ScenarioInputs Inputs =>
        Input
            .OfScenario.Where(input => input.IsNumber)
            .Aggregate(AllButNumbers, (inputs, input) => inputs.With(input, this[input.Name]));

    private ScenarioInputs AllButNumbers =>
        new()
        {
            Supplier = Words("supplier"),
            SupplierOrderCost = this["supplier_order_cost"],
            InterestBasis = Words("interest_basis") == "full" ? InterestBasis.Full : InterestBasis.Half,
            CurrentPaymentTerms = Words("current_payment_terms") is { } today ? Terms(today) : null,
            SupplierPaymentTerms = Words("supplier_payment_terms") is { } bought ? Terms(bought) : null,
            AllowedPaymentDays = Words("allowed_payment_days")?.Split(' ').Select(Parse).ToArray(),
            AllowedPaymentTerms = Words("allowed_payment_terms")?.Split(';').Select(Terms).ToArray(),
            QuantityBreaks = Words("quantity_breaks")?.Split(' ').Select(Break).ToArray(),
        };

    public double? this[string column] => Words(column) is { } text ? Parse(text) : null;

    public string? Words(string column) => cells.GetValueOrDefault(column) is { Length: > 0 } text ? text : null;

    public double Expected(string result) => Parse(cells["expected_" + result]);

    public override string ToString() => Id;

    public static string Text(string name)
    {
        using StreamReader reader = new(typeof(ReferenceRow).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private static PaymentTerms Terms(string text) => PaymentTerms.Parse(text).Value();

    private static QuantityBreak Break(string pair) => new(Parse(pair.Split(':')[0]), Parse(pair.Split(':')[1]));

    private static ReferenceRow[] Load(string name)
    {
        using TextFieldParser parser = new(new StringReader(Text(name))) { Delimiters = [","] };
        string[] headings = parser.ReadFields()!;
        List<ReferenceRow> rows = [];
        while (parser.ReadFields() is { } line)
        {
            rows.Add(new(headings.Zip(line).ToDictionary()));
        }

        return [.. rows];
    }
}
