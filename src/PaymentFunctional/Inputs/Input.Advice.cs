namespace PaymentFunctional;

public sealed partial class Input
{
    /// <summary>How likely a change must be to pay, for careful advice.</summary>
    public static Input MinChance { get; } =
        new(
            "min_chance",
            InputRange.UpToAll,
            "share",
            "70%",
            "the least chance of paying that a change of price or terms must have",
            InputKind.Rate
        );
}
