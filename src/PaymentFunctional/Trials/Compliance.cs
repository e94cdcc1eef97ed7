namespace PaymentFunctional;

/// <summary>How one product kept to a trial.</summary>
public enum Compliance
{
    /// <summary>In every spell, it was sold at the trial's price or not at all.</summary>
    Followed,

    /// <summary>In some spells it had another. The prices that it did have count.</summary>
    InPart,

    /// <summary>It was sold, but never at a price of the trial.</summary>
    Skipped,

    /// <summary>The order lines have no sale of it while the trial ran.</summary>
    NotSold,
}
