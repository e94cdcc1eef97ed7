namespace PaymentFunctional;

/// <summary>The parts of a standard error that all products of a fit share. Each is drawn once for a whole plan.</summary>
/// <param name="Level">The part by which all products err the same way.</param>
/// <param name="Tilt">The part by which thin markups err one way and fat ones the other. It has either sign.</param>
/// <param name="Spread">The part from not knowing how much products differ. It has either sign.</param>
public readonly record struct SharedError(double Level, double Tilt = 0, double Spread = 0)
{
    internal double Variance => (Level * Level) + (Tilt * Tilt) + (Spread * Spread);

    internal SharedError Times(double factor) => new(Level * factor, Tilt * factor, Spread * factor);

    internal SharedError Plus(SharedError other) => new(Level + other.Level, Tilt + other.Tilt, Spread + other.Spread);
}
