using static PaymentFunctional.Input;

namespace PaymentFunctional;

/// <summary>An input, and when a product cannot do without it.</summary>
internal sealed record Need(Input Input, Func<InputSet, bool> Applies)
{
    public bool IsUnmet(InputSet given) => !given.Has(Input) && Applies(given);
}

internal static class Needs
{
    public static Need[] All { get; } =
    [
        new(UnitCost, _ => true),
        new(OrderCost, _ => true),
        new(HoldingCost, given => !given.Has(HoldingRate)),
        new(MarketSize, given => !IsEveryday(given)),
        new(CurrentDemand, given => given.Has(Elasticity) && !given.Has(MarketSize)),
        new(PriceSensitivity, given => !IsEveryday(given)),
        new(Elasticity, given => given.Has(CurrentDemand) && !given.Has(PriceSensitivity)),
        new(CurrentPrice, given => IsEveryday(given) || given.Has(MaxPriceChange)),
        new(PriceStep, given => given.Has(PriceEnding)),
        new(DemandVariability, given => given.Has(ServiceLevel)),
        new(InterestRate, given => OffersAdvance(given) || OffersCredit(given)),
        new(DefaultRisk, given => OffersCredit(given) && !given.Has(BadDebt30d)),
    ];

    public static Input[] Unmet(InputSet given) =>
        [.. All.Where(need => need.IsUnmet(given)).Select(need => need.Input)];

    private static bool IsEveryday(InputSet given) => given.Has(Elasticity) || given.Has(CurrentDemand);

    private static bool OffersAdvance(InputSet given) => given.Has(AdvanceSensitivity) || given.Has(AdvanceLoss30d);

    private static bool OffersCredit(InputSet given) => given.Has(CreditSensitivity) || given.Has(CreditLift30d);
}
