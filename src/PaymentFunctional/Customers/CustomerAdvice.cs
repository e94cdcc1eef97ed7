namespace PaymentFunctional;

/// <summary>The terms that one customer should get.</summary>
public sealed record CustomerAdvice
{
    internal CustomerAdvice(Customer customer, CustomerTerms chosen)
    {
        Customer = customer;
        Chosen = chosen;
    }

    /// <summary>The customer.</summary>
    public Customer Customer { get; }

    /// <summary>Its terms.</summary>
    public CustomerTerms Chosen { get; }

    /// <summary>Which way they move.</summary>
    public CreditMove Move =>
        (Chosen.PaymentDays - Customer.Today.PaymentDays) switch
        {
            _ when Chosen == Customer.Today => CreditMove.Keep,
            > 0 => CreditMove.Longer,
            < 0 => CreditMove.Shorter,
            _ => CreditMove.Other,
        };

    /// <summary>The terms that earn most at face value and without a cap, if they are not the chosen ones.</summary>
    public CustomerTerms? Forgone { get; internal init; }

    /// <summary>Whether careful advice would pass those over even without a cap. If not, it is the cap that rules them out.</summary>
    public bool IsHeldBack { get; internal init; }

    /// <summary>The odds of its gain; null unless it moves and something about it is uncertain.</summary>
    public Odds? Odds { get; internal init; }

    /// <summary>Reasons to look again at its odds.</summary>
    public Caution Cautions => PaymentFunctional.Cautions.OfTerms(Odds, Customer.Today.PaymentDays, Chosen.PaymentDays);
}
