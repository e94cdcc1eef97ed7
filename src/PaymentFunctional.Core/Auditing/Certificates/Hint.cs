namespace PaymentFunctional;

/// <summary>
/// Any term, four weights that are not negative, and any θ give a valid bound; the best ones give a tight one.
/// </summary>
internal readonly record struct Tangent(
    double Days,
    double Purchasing,
    double Holding,
    double Ordering,
    double Profit,
    double Balance
)
{
    /// <summary>With spoilage, the cycle at which the costs are to be bounded tightly.</summary>
    public double CycleYears { get; init; }
}

/// <summary>A term at which to cut a range in two, and tangents to try on each part.</summary>
internal sealed record Hint(double SplitDays, IReadOnlyList<Tangent> Tangents);
