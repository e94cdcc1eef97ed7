namespace PaymentFunctional.Jobs;

/// <summary>The numbers that an input takes over a table's rows.</summary>
public sealed record ValueRange(double Least, double Median, double Most)
{
    public static ValueRange Of(double value) => new(value, value, value);

    /// <summary>In decimal, as a scaled column is read.</summary>
    public ValueRange Times(double factor) => new(Times(Least, factor), Times(Median, factor), Times(Most, factor));

    public bool LiesBetween(double one, double other) => Math.Min(one, other) <= Least && Most <= Math.Max(one, other);

    private static double Times(double value, double factor) =>
        Math.Abs(value * factor) < 1e15 ? (double)(decimal)(value * factor) : value * factor;
}
