namespace PaymentFunctional.Jobs;

/// <summary>The numbers that an input takes over a table's rows.</summary>
public sealed record ValueRange(double Least, double Median, double Most)
{
    public static ValueRange Of(double value) => new(value, value, value);

    public bool LiesBetween(double one, double other) => Math.Min(one, other) <= Least && Most <= Math.Max(one, other);
}
