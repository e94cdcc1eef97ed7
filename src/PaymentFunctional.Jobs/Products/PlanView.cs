namespace PaymentFunctional.Jobs;

/// <summary>The tables of a plan.</summary>
public enum PlanView
{
    Products,
    Suppliers,
    Terms,
    Summary,
    Bridge,
}
