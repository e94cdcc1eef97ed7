namespace PaymentFunctional;

/// <summary>One point of a sweep.</summary>
public sealed record SweepPoint
{
    internal SweepPoint(IReadOnlyList<double> values, Scenario? scenario, IReadOnlyList<InputError> errors)
    {
        Values = [.. values];
        Scenario = scenario;
        Errors = errors;
    }

    /// <summary>The value on each axis.</summary>
    public IReadOnlyList<double> Values { get; }

    /// <summary>The product at this point; null if its inputs are invalid here.</summary>
    public Scenario? Scenario { get; }

    /// <summary>What is wrong with the inputs at this point.</summary>
    public IReadOnlyList<InputError> Errors { get; }

    /// <summary>The answer; its status is <see cref="Status.Unsolved"/> where there are errors.</summary>
    public Solution Solution { get; internal init; }

    /// <summary>In a sweep over one input, the changes of regime since the point before.</summary>
    public IReadOnlyList<RegimeSwitch> Switches { get; internal init; } = [];

    /// <summary>All that follows from the solution; null if the inputs are invalid.</summary>
    public Advice? Advice => Scenario is null ? null : new(Scenario, Solution);
}
