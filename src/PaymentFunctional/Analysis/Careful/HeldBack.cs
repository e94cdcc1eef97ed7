namespace PaymentFunctional;

/// <summary>The decisions that careful advice moves less far than is best at face value.</summary>
[Flags]
public enum HeldBack
{
    /// <summary>None.</summary>
    None = 0,

    /// <summary>The price stays at today's, or stops short.</summary>
    Price = 1,

    /// <summary>The terms stay today's or, where those break a limit, the nearest that do not.</summary>
    Terms = 2,
}
