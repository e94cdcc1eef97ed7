namespace PaymentFunctional;

/// <summary>
/// Where Chandrupatla's method tries next, as a share of the way across a bracket from its newest end, a, to the other,
/// b. A library's search would allocate, and would not find the near edge of a plateau.
/// </summary>
internal static class Chandrupatla
{
    /// <summary>The secant's root, unless it lies so near an end that the bracket would hardly shrink.</summary>
    public static double First(double fa, double fb) =>
        fa / (fa - fb) is > 0.05 and < 0.95 and double secant ? secant : 0.5;

    /// <summary>
    /// The root of the inverse quadratic through the ends and the last point dropped, if that curve is monotone between
    /// them; else the middle.
    /// </summary>
    public static double Next(
        (double At, double Value) newest,
        (double At, double Value) other,
        (double At, double Value) dropped
    )
    {
        (double a, double fa) = newest;
        (double b, double fb) = other;
        (double c, double fc) = dropped;
        double position = (a - b) / (c - b);
        double height = (fa - fb) / (fc - fb);
        return height * height < position && (1 - height) * (1 - height) < 1 - position
            ? (fa / (fb - fa) * (fc / (fb - fc))) + ((c - a) / (b - a) * (fa / (fc - fa)) * (fb / (fc - fb)))
            : 0.5;
    }
}
