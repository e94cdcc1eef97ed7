using static PaymentFunctional.Input;

namespace PaymentFunctional;

/// <summary>An input, and when a product cannot do without it.</summary>
internal sealed record Need(Input Input, Func<Func<Input, bool>, bool> Applies)
{
    public bool IsUnmet(Func<Input, bool> has) => !has(Input) && Applies(has);
}

internal static class Needs
{
    public static Need[] All { get; } =
    [
        new(UnitCost, _ => true),
        new(OrderCost, _ => true),
        new(HoldingCost, has => !has(HoldingRate)),
        new(MarketSize, has => !IsEveryday(has)),
        new(CurrentDemand, has => has(Elasticity) && !has(MarketSize)),
        new(PriceSensitivity, has => !IsEveryday(has)),
        new(Elasticity, has => has(CurrentDemand) && !has(PriceSensitivity)),
        new(CurrentPrice, has => IsEveryday(has) || has(MaxPriceChange)),
        new(PriceStep, has => has(PriceEnding)),
        new(InterestRate, has => OffersAdvance(has) || OffersCredit(has)),
        new(DefaultRisk, has => OffersCredit(has) && !has(BadDebt30d)),
    ];

    private static bool IsEveryday(Func<Input, bool> has) => has(Elasticity) || has(CurrentDemand);

    private static bool OffersAdvance(Func<Input, bool> has) => has(AdvanceSensitivity) || has(AdvanceLoss30d);

    private static bool OffersCredit(Func<Input, bool> has) => has(CreditSensitivity) || has(CreditLift30d);
}
