namespace PaymentFunctional.Jobs;

/// <summary>The columns in which fit writes an input's standard error, and the odds read it.</summary>
internal static class ErrorColumns
{
    /// <summary>The parts of errors that a pooled fit shares among its products.</summary>
    public static readonly Part[] Shared =
    [
        new(Input.PriceSensitivity, "shared", error => error.Level),
        new(Input.PriceSensitivity, "markup", error => error.Tilt),
        new(Input.PriceSensitivity, "spread", error => error.Spread),
        new(Input.AdvanceSensitivity, "shared", error => error.Level),
        new(Input.CreditSensitivity, "shared", error => error.Level),
        new(Input.CurrentDemand, "shared", error => error.Level),
        new(Input.DefaultRisk, "shared", error => error.Level),
        new(Input.DaysLate, "shared", error => error.Level),
    ];

    public static IReadOnlyList<Field> Fields { get; } =
    [
        .. Uncertainty.Inputs.Select(input => Field(Whole(input), $"the standard error of {input}")),
        .. Shared.Select(part => Field(part.Name, $"a part of {Whole(part.Input)} that all products share")),
    ];

    public static string Whole(Input input) => $"{input}_se";

    public static SharedError SharedIn(InputRow row, Input input)
    {
        return new(Read("shared"), Read("markup"), Read("spread"));

        double Read(string kind) =>
            Array.Find(Shared, part => part.Input == input && part.Kind == kind) is { } part
                ? row.Number(part.Name) ?? 0
                : 0;
    }

    private static Field Field(string name, string description) =>
        new(name, FieldKind.Coefficient) { Description = description };

    internal sealed record Part(Input Input, string Kind, Func<SharedError, double> Of)
    {
        public string Name { get; } = $"{Input}_{Kind}_se";

        public double? In(DemandFit fit) => fit.SharedErrorOf(Input) is { } error ? Of(error) : null;
    }
}
