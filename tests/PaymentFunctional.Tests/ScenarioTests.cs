using System.Globalization;

namespace PaymentFunctional.Tests;

public sealed class ScenarioTests
{
    private static ScenarioInputs Everyday =>
        CashShop with
        {
            UnitCost = 8,
            OrderCost = 40,
            Elasticity = -3,
            InterestRate = 0.08,
            AdvanceLoss30d = 0.02,
            CreditLift30d = 0.03,
            BadDebt30d = 0.005,
        };

    [Fact]
    public void EqualInputsGiveEqualScenarios()
    {
        ScenarioInputs setAndRemoved = Everyday.With(Input.MinPrice, 5).With(Input.MinPrice, null);
        Assert.Equal(Everyday.Build(), setAndRemoved.Build());
        Assert.Equal(Everyday.Build().GetHashCode(), setAndRemoved.Build().GetHashCode());
        Assert.NotEqual(Everyday.With(Input.MinPrice, 5), Everyday.With(Input.MaxPrice, 5));
    }

    [Theory]
    [InlineData(-3)]
    [InlineData(3)]
    public void EverydayFormsMeanWhatTheySay(double elasticity)
    {
        Scenario scenario = (Everyday with { Elasticity = elasticity }).Build();
        Assert.Equal(
            (8, 40, 2, 0.15, 0.08, 0, 20),
            (
                scenario.UnitCost,
                scenario.OrderCost,
                scenario.HoldingCost,
                scenario.PriceSensitivity,
                scenario.InterestRate,
                scenario.AdvanceDiscount,
                scenario.CurrentPrice
            )
        );
        Close(1000, At(0).Demand, 1e-14);
        Close(980, At(-30).Demand, 1e-14);
        Close(1030, At(30).Demand, 1e-14);
        Close(-0.005, At(30).BadDebt / At(30).Revenue, 1e-14);

        Breakdown At(double days) => ProfitModel.Evaluate(scenario, new(days, 20, 30)).Value();
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(8e-17)]
    [InlineData(1e-20)]
    public void ATinyShareKeepsItsDigits(double share)
    {
        Scenario scenario = (Everyday with { BadDebt30d = share, CreditLift30d = share }).Build();
        Close(share * 365 / 30, scenario.CreditSensitivity, 1e-12);
        Close(share * 365 / 30, scenario.DefaultRisk, 1e-12);
        Breakdown parts = ProfitModel.Evaluate(scenario, new(30, 20, 30)).Value();
        Close(-share, parts.BadDebt / parts.Revenue, 1e-12);
    }

    [Fact]
    public void TheModelsAndEverydayFormsOfDemandMix()
    {
        Close(
            1000 * Math.Exp(3),
            (Everyday with { Elasticity = null, PriceSensitivity = 0.15 }).Build().MarketSize,
            1e-14
        );
        Assert.Equal(0.15, (Everyday with { CurrentDemand = null, MarketSize = 5000 }).Build().PriceSensitivity);
    }

    [Fact]
    public void BothFormsMayAgreeButNotDisagree()
    {
        Assert.Equal(2.000001, (Everyday with { HoldingCost = 2.000001 }).Build().HoldingCost);
        Close(1000 * Math.Exp(3), (Everyday with { PriceSensitivity = 0.1500001 }).Build().MarketSize, 1e-14);
        Assert.Equal(0, (Everyday with { BadDebt30d = 0, DefaultRisk = 0 }).Build().DefaultRisk);
        Assert.Equal(
            ["holding_cost disagrees with holding_rate, which makes it 2; give only one of the two"],
            Messages(Everyday with { HoldingCost = 2.00001 })
        );
        Assert.Equal(
            ["price_sensitivity", "market_size", "advance_sensitivity", "credit_sensitivity", "default_risk"],
            Names(
                Everyday with
                {
                    PriceSensitivity = 1,
                    MarketSize = 1,
                    AdvanceSensitivity = 1,
                    CreditSensitivity = 1,
                    DefaultRisk = 1,
                }
            )
        );
    }

    [Fact]
    public void EveryBadInputIsReportedAtOnceWithItsCure() =>
        Assert.Equal(
            [
                "unit_cost must be above 0; give what one unit costs you, such as 10",
                "order_cost must be a finite number; give the fixed cost of placing one order, such as 30",
                "holding_rate must be a finite number; give the holding cost as a share of the unit cost, such as 25%",
                "elasticity must not be 0; "
                    + "give the percent of sales lost per percent of price, at today's price, such as -3",
                "interest_rate must not be negative; give what money costs or earns you, such as 8%",
                "advance_loss_30d must be below 100%; "
                    + "give the sales lost by asking for payment 30 days ahead, such as 2%",
                "bad_debt_30d must not be negative; give the revenue lost at 30 days' credit, such as 0.5%",
                "interest_basis must be half or full",
                "allowed_payment_days must list at least one term, all finite; "
                    + "give the only terms you may offer, such as \"-30 0 30 60\"",
                "min_price is above max_price (4); swap them or correct one",
            ],
            Messages(
                Everyday with
                {
                    UnitCost = 0,
                    OrderCost = double.NaN,
                    HoldingRate = double.PositiveInfinity,
                    Elasticity = 0,
                    InterestRate = -0.01,
                    AdvanceLoss30d = 1,
                    BadDebt30d = -1,
                    InterestBasis = (InterestBasis)7,
                    AllowedPaymentDays = [30, double.NaN],
                    MinPrice = 5,
                    MaxPrice = 4,
                }
            )
        );

    [Fact]
    public void AMinimumAboveItsMaximumIsInvalidAndABadOneIsReportedOnce()
    {
        Assert.Equal(
            ["min_order_quantity", "min_cycle_days"],
            Names(PaperInputs with { MinOrderQuantity = 2, MaxOrderQuantity = 1, MinCycleDays = 9, MaxCycleDays = 8 })
        );
        Assert.Equal(["max_price"], Names(PaperInputs with { MinPrice = 5, MaxPrice = -4 }));
        Assert.Equal(["unit_cost", "min_price"], Names(PaperInputs with { UnitCost = -1, MinPrice = 5, MaxPrice = 4 }));
        Assert.Equal(["allowed_payment_days"], Names(PaperInputs with { AllowedPaymentDays = [] }));
        Assert.Empty(
            Names(PaperInputs with { MinPrice = 0, MinOrderQuantity = 0, MinCycleDays = 0, MaxCreditDays = 0 })
        );
    }

    [Fact]
    public void NothingIsSilentlyZero()
    {
        Assert.Equal(
            [
                "unit_cost is missing; give what one unit costs you, such as 10",
                "order_cost is missing; give the fixed cost of placing one order, such as 30",
                "holding_cost is missing; give the cost of keeping one unit in stock, such as 2, or give holding_rate",
                "market_size is missing; give demand at a price of zero, on today's terms or else on cash, "
                    + "such as 300, or give current_price, current_demand and elasticity",
                "price_sensitivity is missing; give how fast demand falls with the price, "
                    + "such as 0.05, or give current_price, current_demand and elasticity",
            ],
            Messages(new())
        );
        Assert.Equal(
            ["interest_rate", "default_risk"],
            Names(PaperInputs with { InterestRate = null, DefaultRisk = null, AdvanceSensitivity = null })
        );
        Assert.Equal(
            ["interest_rate"],
            Names(Everyday with { InterestRate = null, CreditLift30d = null, BadDebt30d = null })
        );
        Assert.Equal(["default_risk"], Names(Everyday with { BadDebt30d = null }));
        Assert.Equal(["current_demand"], Names(Everyday with { CurrentDemand = null }));
        Assert.Equal(["elasticity"], Names(Everyday with { Elasticity = null }));
        Assert.Equal(["current_price"], Names(PaperInputs with { Elasticity = 2 }));
        Assert.Equal(["current_price"], Names(PaperInputs with { CurrentDemand = 2 }));
    }

    [Fact]
    public void AnEverydayFormThatOverflowsIsReported() =>
        Assert.Equal(
            [
                "current_demand puts market_size beyond the range of a double; "
                    + "check it and the inputs that it is combined with",
            ],
            Messages(Everyday with { Elasticity = -800 })
        );

    [Fact]
    public void InputsAndScenariosAreImmutableValues()
    {
        double[] terms = [60, -0.0, 30, 60];
        ScenarioInputs inputs = PaperInputs with { AllowedPaymentDays = terms };
        ScenarioInputs same = PaperInputs with { AllowedPaymentDays = [0, 30, 60] };
        terms[0] = 999;
        Assert.Equal([0, 30, 60], inputs.AllowedPaymentDays);
        Assert.False(double.IsNegative(inputs.AllowedPaymentDays![0]));
        Assert.Equal((same, same.GetHashCode(), same.Build()), (inputs, inputs.GetHashCode(), inputs.Build()));
        Assert.All(
            [
                PaperInputs,
                same with
                {
                    UnitCost = 11,
                },
                same with
                {
                    InterestBasis = InterestBasis.Full,
                },
                same with
                {
                    AllowedPaymentDays = [0, 30],
                },
                null,
            ],
            other => Assert.False(same.Equals(other))
        );
        Assert.Equal(10, same.UnitCost);
    }

    [Fact]
    public void MessagesIgnoreTheCulture()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = "," } };
        string message = Scenario.Create(PaperInputs with { MinPrice = 5, MaxPrice = 4.5 }).Errors()[0].ToString();
        CultureInfo.CurrentCulture = before;
        Assert.Contains("(4.5)", message, StringComparison.Ordinal);
    }

    private static string[] Messages(ScenarioInputs inputs) =>
        [.. Scenario.Create(inputs).Errors().Select(error => error.Message)];

    private static string[] Names(ScenarioInputs inputs) =>
        [.. Scenario.Create(inputs).Errors().Select(error => error.Input.Name)];
}
