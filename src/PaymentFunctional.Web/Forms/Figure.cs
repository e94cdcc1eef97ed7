namespace PaymentFunctional.Web;

/// <summary>An input that the page asks for, in plain words.</summary>
internal sealed record Figure(Field Field, string Label)
{
    public Figure(Input input, string label)
        : this(Fields.Of(input), label) { }

    public string Name => Field.Name;

    public string Hint { get; init; } = Field.Description;

    /// <summary>Its value where the file has none; empty for none.</summary>
    public string Start { get; init; } = "";

    public bool IsInPercent => Field.Kind == FieldKind.Rate;

    /// <summary>Whether the start stands in for a fact, rather than being a choice.</summary>
    public bool IsGuessed { get; init; } = true;

    /// <summary>What it means to leave it empty.</summary>
    public string IfEmpty { get; init; } = "none";

    /// <summary>A guess at the ends between which it lies, nine times in ten.</summary>
    public (string Low, string High)? Range { get; init; }

    /// <summary>Whether it keeps its range when the file or the user gives it, since hardly anyone knows it.</summary>
    public bool IsAlwaysInDoubt { get; init; }

    /// <summary>A figure with a slider is always shown. One without is asked for only if the file lacks it.</summary>
    public Slider? Slider { get; init; }

    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>The inputs, besides its other form, that settle the same matter.</summary>
    public IReadOnlyList<Input> Rivals { get; init; } = [];
}
