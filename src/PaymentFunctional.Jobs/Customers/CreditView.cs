namespace PaymentFunctional.Jobs;

/// <summary>The tables of the advice on customers' terms.</summary>
public enum CreditView
{
    Customers,
    Terms,
    Summary,
    Bridge,
}
