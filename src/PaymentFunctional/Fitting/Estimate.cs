namespace PaymentFunctional;

/// <summary>A value estimated from history.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">Its standard error.</param>
public readonly record struct Estimate(double Value, double StandardError);

/// <summary>How far a fit can be relied on.</summary>
public enum FitStatus
{
    /// <summary>The history gives no estimate; the notes say why.</summary>
    Refused,

    /// <summary>There is an estimate, with a doubt that the notes explain.</summary>
    Uncertain,

    /// <summary>There is an estimate, and no check raised a doubt.</summary>
    Fitted,
}
