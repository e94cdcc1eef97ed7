namespace PaymentFunctional.Jobs;

/// <summary>How the prices of a result go into an export.</summary>
public enum PriceWriting
{
    /// <summary>As they are, unless the export's own price shows that this would not do what was advised.</summary>
    Checked,

    /// <summary>The export's own price moves by the advised percentage.</summary>
    Relative,

    /// <summary>As they are, whatever the export holds.</summary>
    Forced,
}
