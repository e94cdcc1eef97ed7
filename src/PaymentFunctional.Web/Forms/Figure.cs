namespace PaymentFunctional.Web;

/// <summary>An input that the page asks for, in plain words.</summary>
internal sealed record Figure(Guess Guess, string Label)
{
    public Field Field => Guess.Field;

    public string Name => Field.Name;

    public string Hint { get; init; } = Guess.Field.Description;

    public bool IsInPercent => Field.Kind == FieldKind.Rate;

    /// <summary>What it means to leave it empty.</summary>
    public string IfEmpty { get; init; } = "none";

    /// <summary>A figure with a slider is always shown. One without is asked for only if the file lacks it.</summary>
    public Slider? Slider { get; init; }

    /// <summary>Whether it is a sum so large that a comma in it can only part thousands, as it does in the answer.</summary>
    public bool IsLarge { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];
}
