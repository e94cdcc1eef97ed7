namespace PaymentFunctional.Tests;

/// <summary>The costs by themselves. A solver and a plan that shared a mistake here would still agree with each other.</summary>
public sealed class SupplyCostTests
{
    private const double Demand = 1000;
    private const double Cycle = 0.2;

    /// <summary>c = 10, h = 2.5 and o = 50.</summary>
    private static ScenarioInputs Guarded =>
        CashShop with
        {
            InterestRate = 0.1,
            InterestBasis = InterestBasis.Full,
            SupplierPaymentTerms = PaymentTerms.Net(73),
            SafetyDays = 36.5,
        };

    [Theory]
    [InlineData(0)]
    [InlineData(0.14)]
    [InlineData(0.17)]
    [InlineData(9)]
    public void OneMoreUnitCostsTheSlopeOfAYearsCostAtOneOrder(double spoilage)
    {
        const double order = 200;
        const double step = 0.5;
        CostCurve curve = (CashShop with { SpoilageRate = spoilage }).Build().Costs;

        Close((Cost(Demand + step) - Cost(Demand - step)) / (2 * step), curve.OfOneMore(Demand, order), 2e-8);

        double Cost(double demand)
        {
            double cycle = spoilage == 0 ? order / demand : Math.Log(1 + (spoilage * order / demand)) / spoilage;
            double stock = spoilage == 0 ? order / 2 : ((order / cycle) - demand) / spoilage;
            return (((10 * order) + 50) / cycle) + (2.5 * stock);
        }
    }

    [Fact]
    public void AUnitsSlopeIsThatOfItsCostInTheLogarithmOfTheCycle()
    {
        const double step = 1e-5;
        CostCurve curve = (CashShop with { SpoilageRate = 3 }).Build().Costs;

        Close(
            (Cost(Cycle * Math.Exp(step)) - Cost(Cycle * Math.Exp(-step))) / (2 * step),
            curve.SlopeOfAUnit(Cycle),
            1e-8
        );

        static double Cost(double cycle)
        {
            double bought = (Math.Exp(3 * cycle) - 1) / (3 * cycle);
            return (10 * bought) + (2.5 * (bought - 1) / 3);
        }
    }

    /// <summary>The textbook's planned shortage: h/(h + b) is a quarter of an order of 200.</summary>
    [Fact]
    public void BuyersWaitForTheirShareOfEachCycle()
    {
        SupplyCost cost = (CashShop with { BackorderCost = 7.5 }).Build().CostAt(0);
        Supply supply = cost.At(Demand, Cycle);

        Close(7.5 * 50 * 50 / (2 * 200), supply.Waiting, 1e-12);
        Close(2.5 * 150 * 150 / (2 * 200), supply.Holding, 1e-12);
        Close(50, cost.Replenish(Demand, Cycle).MaxBackorder, 1e-12);
        Close(-50, cost.Replenish(Demand, Cycle).ReorderPoint, 1e-12);
    }

    [Fact]
    public void WhatSpoilsIsBoughtAndOwedForToo()
    {
        SupplyCost cost = (Guarded with { SpoilageRate = 3 }).Build().CostAt(0);

        // The safety stock of 100 loses 300 a year.
        double bought = (Demand + 300) * (Math.Exp(3 * Cycle) - 1) / (3 * Cycle);
        Close(10 * bought * 0.2, cost.At(Demand, Cycle).Payables, 1e-12);
        Close(10 * bought, cost.Replenish(Demand, Cycle).Purchases, 1e-12);
        Close(10 * (bought - Demand), cost.Replenish(Demand, Cycle).SpoiledValue, 1e-12);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData(3.0, null)]
    [InlineData(null, 7.5)]
    public void TheSolversCurveIsAYearsCostWithItsCapitalCharged(double? spoilage, double? waiting)
    {
        const double rate = 0.4;
        ScenarioInputs product = waiting is null
            ? Guarded with
            {
                SpoilageRate = spoilage,
            }
            : Guarded with
            {
                SafetyDays = null,
                BackorderCost = waiting,
            };
        SupplyCost cost = product.Build().CostAt(0, new(rate));
        Supply supply = cost.At(Demand, Cycle);

        Close(supply.Cost + (rate * supply.Capital), (Demand * cost.Curve.OfAUnit(Cycle)) + (50 / Cycle), 1e-12);
    }

    /// <summary>Packs of 24 leave 12 over, which spoil along with a safety stock of a tenth of demand.</summary>
    [Fact]
    public void TheDemandForAnOrderAllowsForAllThatSpoils()
    {
        Scenario product = (Guarded with { SpoilageRate = 3, OrderMultiple = 24 }).Build();
        SupplyCost cost = product.CostAt(0);
        Rhythm rhythm = Rhythm.OnACycle(product.Limits.Packs);
        double order = (Demand + (3 * (100 + 12))) * (Math.Exp(3 * Cycle) - 1) / 3;

        Close(Demand, cost.DemandFor(order, Cycle, rhythm), 1e-12);
        Assert.Equal(0, cost.DemandFor(order: 1, Cycle, rhythm));
        Assert.Equal(0, cost.DemandFor(order, double.PositiveInfinity, rhythm));
    }

    /// <summary>A discount of 2% saves 200 of a year's purchases, and paying 20 days sooner costs interest.</summary>
    [Fact]
    public void ADiscountLowersTheInvoicesAndHasAWorth()
    {
        ScenarioInputs offered = Guarded with { SupplierPaymentTerms = WrittenOut.Terms("2/10 net 30"), LeadDays = 7 };
        Replenishment supply = offered.Build().CostAt(0).Replenish(Demand, Cycle);

        Close(9800, supply.Invoiced, 1e-12);
        Close(200 - (0.1 * ((10_000 * 30) - (9800 * 10)) / 365), supply.SupplierDiscountWorth, 1e-12);
        Assert.Equal((null, 0), (supply.OrderUpTo, supply.ExposedDemand));
        Assert.Null(Guarded.Build().CostAt(0).Replenish(Demand, Cycle).SupplierDiscountWorth);
    }

    /// <summary>Forgoing 2/10 net 30 costs 36.5% a year of the price.</summary>
    [Theory]
    [InlineData(0.25, true)]
    [InlineData(0.28, false)]
    public void ADiscountIsTakenUntilCashIsDearerThanIt(double capitalRate, bool takes)
    {
        Scenario product = (Guarded with { SupplierPaymentTerms = WrittenOut.Terms("2/10 net 30") }).Build();

        Assert.Equal(takes, product.CostAt(0, new(capitalRate)).TakesDiscount);
        Assert.Equal(!takes, product.CostAt(0, new(capitalRate, !takes)).TakesDiscount);
        Assert.Null(Guarded.Build().CostAt(0, new(capitalRate, takes)).TakesDiscount);
    }
}
