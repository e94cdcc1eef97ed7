namespace PaymentFunctional.Tables;

/// <summary>Why a row is left out of its table.</summary>
public enum Exclusion
{
    /// <summary>The user's conditions leave it out.</summary>
    NotChosen,

    /// <summary>A known export marks it as no sale.</summary>
    NotASale,

    /// <summary>A known export gives it no quantity.</summary>
    Unmeasured,

    OtherCurrency,
}
