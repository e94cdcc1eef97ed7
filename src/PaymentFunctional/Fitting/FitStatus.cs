namespace PaymentFunctional;

/// <summary>How far a fit can be relied on.</summary>
public enum FitStatus
{
    /// <summary>The history gives no estimate; the notes say why.</summary>
    Refused,

    /// <summary>There is an estimate, with a doubt that the notes explain.</summary>
    Uncertain,

    /// <summary>There is an estimate, and no check raised a doubt.</summary>
    Fitted,

    /// <summary>A slope is that of the product's group, because its own history shows none.</summary>
    Pooled,

    /// <summary>The product no longer sells, so there is nothing to price.</summary>
    Stopped,
}
