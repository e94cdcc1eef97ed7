namespace PaymentFunctional;

/// <summary>What order lines are summed by.</summary>
public enum Period
{
    /// <summary>Each day.</summary>
    Day,

    /// <summary>Monday to Sunday.</summary>
    Week,

    /// <summary>Each calendar month.</summary>
    Month,
}
