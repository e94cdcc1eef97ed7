namespace PaymentFunctional;

/// <summary>
/// The values that are an offset plus a whole number of steps, and above 0: price points, or case packs.
/// </summary>
internal sealed record Steps(double Size, double Offset)
{
    /// <summary>Beyond this, doubles cannot count steps one by one.</summary>
    public const double MostCounted = 1e15;

    private readonly int decimals = Math.Max(DecimalsOf(Size), DecimalsOf(Offset));

    public double First => Offset > 0 ? 0 : 1;

    /// <summary>The value with the digits that its steps were written in: 17.99, not 17.990000000000002.</summary>
    public double At(double index)
    {
        double value = Offset + (index * Size);
        return decimals <= 15 ? Math.Round(value, decimals) : value;
    }

    /// <summary>The steps to a value, with a fraction if it lies between two.</summary>
    public double IndexOf(double value) => (value - Offset) / Size;

    public double Nearest(double value) => At(Math.Max(First, Math.Round(IndexOf(value))));

    /// <summary>The steps on each side of a value, which are the same if it is on one.</summary>
    public Bounds Around(double value)
    {
        double below = Math.Floor(IndexOf(value));
        return Holds(value) ? new(Nearest(value), Nearest(value)) : new(At(below), At(below + 1));
    }

    /// <summary>The first and the last step within some limits; they cross if there is none.</summary>
    public Bounds Within(Bounds limits) => new(Math.Max(At(First), Around(limits.Min).Max), Around(limits.Max).Min);

    public bool Holds(double value) => IndexOf(value) > MostCounted || Allowance.Matches(value, Nearest(value));

    /// <summary>16 if there are more than 15.</summary>
    private static int DecimalsOf(double value)
    {
        int decimals = 0;
        while (decimals <= 15 && Math.Round(value, decimals) != value)
        {
            decimals++;
        }

        return decimals;
    }
}
