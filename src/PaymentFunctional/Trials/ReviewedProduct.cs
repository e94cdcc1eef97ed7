namespace PaymentFunctional;

/// <summary>What became of one of a plan's prices.</summary>
public enum PriceFate
{
    /// <summary>The plan kept it.</summary>
    Kept,

    /// <summary>The new price is being charged.</summary>
    InEffect,

    /// <summary>It is not: it never was, or it has been put back or changed again.</summary>
    NotInEffect,

    /// <summary>The product has no order lines, or has stopped selling.</summary>
    NotSelling,
}

/// <summary>One product in the review of a plan.</summary>
public sealed record ReviewedProduct
{
    internal ReviewedProduct() { }

    /// <summary>Whether its new price is in effect. The rest is null or false unless it is.</summary>
    public PriceFate Fate { get; internal init; }

    /// <summary>The day from which it has been.</summary>
    public DateOnly? Since { get; internal init; }

    /// <summary>The new price as it is charged.</summary>
    public double? Charged { get; internal init; }

    /// <summary>What it has done, judged in part by the other products.</summary>
    public ReviewedSales? Sales { get; internal init; }

    /// <summary>Whether to go back to the old price: it is all but sure to lose, or it likely does and the plan is not working.</summary>
    public bool ShouldBePutBack { get; internal init; }
}
