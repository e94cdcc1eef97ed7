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

    /// <summary>Interest is counted by half, and counted in full it would change the regime.</summary>
    HalfInterest = 4,

    /// <summary>The list price moves by over a quarter, far from where demand is known.</summary>
    LargePriceChange = 8,

    /// <summary>The order is less than one unit.</summary>
    OrderUnderOneUnit = 16,

    /// <summary>Today's terms are kept, because a sensitivity that is needed to move from them is missing.</summary>
    TermsKept = 32,

    /// <summary>Under ten units sell while an order is awaited, too few for the normal formula of safety stock.</summary>
    FewUnitsForSafetyStock = 64,

    /// <summary>The terms move, and the odds take the effect of that on sales as certain.</summary>
    SureOfTerms = 128,

    /// <summary>The same for the price.</summary>
    SureOfPrice = 256,

    /// <summary>Sales while an order is awaited deviate by over half their mean, too much for the normal formula of safety stock.</summary>
    LumpySales = 512,

    /// <summary>The price moves on the word of past prices, which no trial has tested.</summary>
    Untested = 1024,
}
