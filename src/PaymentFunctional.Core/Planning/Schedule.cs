namespace PaymentFunctional;

/// <summary>
/// What a group of products does: how often it is delivered, if it is on a schedule, and each product's choice.
/// </summary>
internal sealed record Schedule(double DeliveryCost, int DeliveryDays, Choice[] Choices)
{
    /// <summary>How much more the best schedule could be worth, where a search for it stopped short.</summary>
    public double Missed { get; init; }

    public bool IsInUse => Array.Exists(Choices, choice => choice.IsStocked);

    public double Deliveries => DeliveryDays > 0 && IsInUse ? Year.Days * DeliveryCost / DeliveryDays : 0;

    public double Profit => Sums.Profit - Deliveries;

    public double Capital => Sums.Capital;

    private (double Profit, double Capital) Sums { get; } = Sum(Choices);

    private static (double Profit, double Capital) Sum(Choice[] choices)
    {
        double profit = 0;
        double capital = 0;
        foreach (ref readonly Choice choice in choices.AsSpan())
        {
            profit += choice.Profit;
            capital += choice.Capital;
        }

        return (profit, capital);
    }
}
