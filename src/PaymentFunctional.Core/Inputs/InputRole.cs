namespace PaymentFunctional;

/// <summary>The part that an input plays in a product.</summary>
public enum InputRole
{
    /// <summary>It is no input of a product.</summary>
    None,

    /// <summary>It says what supplying the product costs.</summary>
    Cost,

    /// <summary>It says how much sells at a price.</summary>
    Demand,

    /// <summary>It says what a sale brings in, and when.</summary>
    Terms,

    /// <summary>It rules some policies out.</summary>
    Limit,

    /// <summary>It puts prices or orders on steps.</summary>
    Step,

    /// <summary>It concerns a supplier's deliveries, which only a plan has.</summary>
    Delivery,
}
