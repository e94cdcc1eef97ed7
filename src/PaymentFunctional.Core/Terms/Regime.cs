namespace PaymentFunctional;

/// <summary>When the buyer pays.</summary>
public enum Regime
{
    /// <summary>Before delivery: L &lt; 0.</summary>
    Advance = -1,

    /// <summary>On delivery: L = 0.</summary>
    Cash = 0,

    /// <summary>After delivery: L &gt; 0.</summary>
    Credit = 1,
}
