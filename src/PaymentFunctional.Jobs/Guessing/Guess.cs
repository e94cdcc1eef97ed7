namespace PaymentFunctional.Jobs;

/// <summary>What stands in for an input that neither the table nor its owner gives.</summary>
/// <param name="Input">The input.</param>
/// <param name="Start">Its value, as it would be typed; empty for none.</param>
public sealed record Guess(Input Input, string Start = "")
{
    public Field Field => Fields.Of(Input);

    /// <summary>Whether it is the seller's to choose, as a limit is, and so cannot be wrong.</summary>
    public bool IsChoice { get; init; }

    /// <summary>The ends between which it lies, nine times in ten.</summary>
    public (string Low, string High)? Range { get; init; }

    /// <summary>Whether it keeps its range when the table or the user gives it, since hardly anyone knows it.</summary>
    public bool IsAlwaysUncertain { get; init; }

    /// <summary>The inputs, besides its other form, that settle the same matter.</summary>
    internal IReadOnlyList<Input> Rivals { get; init; } = [];

    /// <summary>The column without which it means nothing.</summary>
    internal Input? Needs { get; init; }

    /// <summary>Its range, stretched to hold the values that the input has, as a range must.</summary>
    public (string Low, string High)? RangeAround(ValueRange values) =>
        Range is var (low, high)
            ? (
                values.Least < NumberIn(low) ? Written(values.Least) : low,
                values.Most > NumberIn(high) ? Written(values.Most) : high
            )
            : null;

    /// <summary>A value of the input, as it would be typed.</summary>
    public string Written(double value) =>
        Field.Kind == FieldKind.Rate ? NumberText.AsPercent(value) : Field.CellOf(value).Text;

    private double NumberIn(string end) => InputValue.OfFlag(Field, end, '.', Field.Option);
}
