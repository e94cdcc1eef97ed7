namespace PaymentFunctional;

/// <summary>
/// Exp and Log near 1, to a few ulps. The runtime's ExpM1 and LogP1 subtract plainly, and Math.NET's Expm1 is good
/// to only eight digits. In both of these, the quotient undoes the rounding of the first step.
/// </summary>
internal static class NearOne
{
    public static double LogOnePlus(double x) => 1 + x == 1 ? x : Math.Log(1 + x) * (x / (1 + x - 1));

    public static double ExpMinusOne(double x) =>
        Math.Exp(x) switch
        {
            1 => x,
            > 0.5 and < 2 and var grown => (grown - 1) * (x / Math.Log(grown)),
            var grown => grown - 1,
        };
}
