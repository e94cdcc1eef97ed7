namespace PaymentFunctional;

/// <summary>Which way a customer's terms move.</summary>
public enum CreditMove
{
    /// <summary>They stay.</summary>
    Keep,

    /// <summary>Payment is due sooner.</summary>
    Shorter,

    /// <summary>Payment is due later.</summary>
    Longer,

    /// <summary>It is due on the same day on average, in another form.</summary>
    Other,
}
