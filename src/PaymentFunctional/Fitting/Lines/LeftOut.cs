namespace PaymentFunctional;

/// <summary>Why some of the money in a file of order lines is no part of a fit.</summary>
public enum LeftOut
{
    /// <summary>The lines are no sales, as cancelled orders are not, or were not asked for.</summary>
    Unwanted,

    /// <summary>They name no product.</summary>
    NoId,

    /// <summary>They are charges or discounts without a quantity.</summary>
    NoQuantity,

    /// <summary>They have no price.</summary>
    NoPrice,

    /// <summary>They are in another currency, so each counts as an average line.</summary>
    OtherCurrency,

    /// <summary>They are in another unit of sale than most of their product's, by their own word or by their price.</summary>
    OtherUnit,

    /// <summary>They cannot be read, or their date is far from all others.</summary>
    Invalid,

    /// <summary>They are rebates, or returns of what was sold earlier or at another price.</summary>
    Credits,
}
