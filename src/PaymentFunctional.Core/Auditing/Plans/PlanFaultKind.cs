namespace PaymentFunctional;

/// <summary>What is wrong with a plan, or stands in the way of its bound.</summary>
public enum PlanFaultKind
{
    /// <summary>A stated figure is not the one that follows from the decisions.</summary>
    WrongFigure,

    /// <summary>A price, an order, a cycle or demand is beyond a limit.</summary>
    BrokenLimit,

    /// <summary>A price is no price point, or an order is not whole packs.</summary>
    OffItsSteps,

    /// <summary>The terms are not among those that the plan may choose.</summary>
    TermsNotAllowed,

    /// <summary>The terms are not those of the other products.</summary>
    TermsDiffer,

    /// <summary>The days between deliveries are missing, not whole, or not those of the supplier's other products.</summary>
    WrongInterval,

    /// <summary>The cycle does not fit the supplier's deliveries.</summary>
    OffSchedule,

    /// <summary>Under a cap, orders on credit alternate across a quantity break, so their payables are overstated.</summary>
    AcrossABreak,

    /// <summary>A product is stocked at a price or a cycle that is not above 0, or although no plan can hold it.</summary>
    NotAPolicy,

    /// <summary>The plan ties up more than its cap.</summary>
    OverTheCap,

    /// <summary>No bound: the proof for spoilage does not reach so long a cycle.</summary>
    HeldTooLong,

    /// <summary>No bound, for another cause.</summary>
    Unproved,
}
