using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>One thing that the checker of a plan found.</summary>
public sealed record PlanFault
{
    internal PlanFault(PlanFaultKind kind, string subject, double? value = null, double? expected = null)
    {
        Kind = kind;
        Subject = subject;
        Value = value;
        Expected = expected;
    }

    /// <summary>What it is.</summary>
    public PlanFaultKind Kind { get; }

    /// <summary>The figure or the limit, by the name of its column.</summary>
    public string Subject { get; }

    /// <summary>What the plan has there.</summary>
    public double? Value { get; }

    /// <summary>What the checker found, or the limit.</summary>
    public double? Expected { get; }

    /// <summary>The place of its product; null for the plan as a whole.</summary>
    public int? Product { get; internal init; }

    /// <summary>The fault in words.</summary>
    public override string ToString() =>
        Kind switch
        {
            PlanFaultKind.WrongFigure => Invariant($"{Subject} is {Value:G12}, but works out at {Expected:G12}"),
            PlanFaultKind.BrokenLimit => Invariant($"{Value:G12} breaks {Subject}, which ends at {Expected:G12}"),
            PlanFaultKind.OffItsSteps => Invariant($"{Value:G12} is not on the steps of {Subject}"),
            PlanFaultKind.TermsNotAllowed => "its terms are not among those that the plan may choose",
            PlanFaultKind.TermsDiffer =>
                "its terms are not those of the other products, and a plan has one term for all",
            PlanFaultKind.WrongInterval when Expected is not null => Invariant(
                $"{Subject} must be {Expected}, as for its supplier's other products"
            ),
            PlanFaultKind.WrongInterval =>
                $"{Subject} must be whole days for a product with a supplier, and empty for one without",
            PlanFaultKind.OffSchedule => Invariant(
                $"a cycle of {Value:G12} days does not fit deliveries every {Expected} days"
            ),
            PlanFaultKind.AcrossABreak =>
                "its orders alternate across a quantity break, so it owes its supplier less than is counted towards the cap",
            PlanFaultKind.NotAPolicy => $"it is stocked, but its {Subject} cannot be used",
            PlanFaultKind.OverTheCap => Invariant($"it ties up {Value:G12}, which is over the cap of {Expected:G12}"),
            PlanFaultKind.HeldTooLong => Certificate.HeldTooLong,
            _ => "its numbers are too extreme for the proof; check its inputs and their units",
        };
}
