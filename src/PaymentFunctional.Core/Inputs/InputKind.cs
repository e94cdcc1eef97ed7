namespace PaymentFunctional;

/// <summary>What sort of value an input takes.</summary>
public enum InputKind
{
    /// <summary>A number that is never a percentage.</summary>
    Amount,

    /// <summary>An amount of money. All of a product's must be in one currency.</summary>
    Money,

    /// <summary>A share, which is seldom above 1.</summary>
    Rate,

    /// <summary>A number that may be written as a percentage, and may well be above 1.</summary>
    Coefficient,

    /// <summary>Several values.</summary>
    List,

    /// <summary>Words.</summary>
    Text,
}
