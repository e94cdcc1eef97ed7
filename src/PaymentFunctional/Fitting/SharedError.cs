namespace PaymentFunctional;

/// <summary>The parts of a standard error that all products of a fit share. Each is drawn once for a whole plan.</summary>
/// <param name="Level">The part by which all products err the same way.</param>
/// <param name="Tilt">The part by which thin markups err one way and fat ones the other. It has either sign.</param>
public readonly record struct SharedError(double Level, double Tilt)
{
    internal double Variance => (Level * Level) + (Tilt * Tilt);
}
