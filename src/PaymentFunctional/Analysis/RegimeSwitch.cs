namespace PaymentFunctional;

/// <summary>A value of an input at which the best regime, or the kind of outcome, changes.</summary>
public sealed record RegimeSwitch
{
    internal RegimeSwitch(double at, Outcome before, Outcome after)
    {
        At = at;
        Before = before;
        After = after;
    }

    /// <summary>The value.</summary>
    public double At { get; }

    /// <summary>The outcome just before it, in the order of the axis.</summary>
    public Outcome Before { get; }

    /// <summary>The outcome just after it.</summary>
    public Outcome After { get; }
}
