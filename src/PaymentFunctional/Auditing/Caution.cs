namespace PaymentFunctional;

/// <summary>Reasons to look again before acting on an answer.</summary>
[Flags]
public enum Caution
{
    /// <summary>There is none.</summary>
    None = 0,

    /// <summary>The term is over a year, and nothing limits it.</summary>
    LongTerm = 1,

    /// <summary>Advance has no optimum of its own, though it always earns less than the answer.</summary>
    OpenAdvance = 2,
}
