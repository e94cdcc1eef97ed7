namespace PaymentFunctional.Cli;

/// <summary>The columns in which fit writes an input's standard error, and the odds read it.</summary>
internal static class ErrorColumns
{
    /// <summary>The inputs whose errors a pooled fit shares among its products.</summary>
    public static readonly Input[] Shared =
    [
        Input.PriceSensitivity,
        Input.AdvanceSensitivity,
        Input.CreditSensitivity,
        Input.CurrentDemand,
    ];

    public static IEnumerable<Field> Fields =>
        [
            .. Uncertainty.Inputs.Select(input => Field(Whole(input), $"the standard error of {input}")),
            .. Shared.Select(input =>
                Field(Level(input), $"the part of {Whole(input)} by which all products err alike")
            ),
            Field(Tilt(Input.PriceSensitivity), "the part of price_sensitivity_se that goes with the markup"),
        ];

    public static string Whole(Input input) => $"{input}_se";

    public static string Level(Input input) => $"{input}_shared_se";

    public static string Tilt(Input input) => $"{input}_markup_se";

    public static SharedError SharedIn(InputRow row, Input input) =>
        new(
            Shared.Contains(input) ? row.Number(Level(input)) ?? 0 : 0,
            input == Input.PriceSensitivity ? row.Number(Tilt(input)) ?? 0 : 0
        );

    private static Field Field(string name, string description) =>
        new(name, FieldKind.Coefficient) { Description = description };
}
