using static PaymentFunctional.Tests.PlanTests;

namespace PaymentFunctional.Tests;

/// <summary>Supplier terms, safety stock and backorders, against textbooks, arithmetic and simulation.</summary>
public sealed class SupplyTests
{
    /// <summary>It buys 36,500 a year, and sells on cash terms.</summary>
    private static ScenarioInputs Buyer =>
        AtAFixedPrice(order: 10, holding: 7.3, demand: 3650) with
        {
            InterestRate = 0.1,
            InterestBasis = InterestBasis.Full,
        };

    /// <summary>2,500 a week, with a deviation of 500, two weeks' lead and 90%.</summary>
    internal static ScenarioInputs Textbook =>
        AtAFixedPrice(order: 10, holding: 2, demand: 2500 * 365.0 / 7) with
        {
            LeadDays = 14,
            DemandVariability = 0.2,
            ServiceLevel = 0.9,
        };

    [Fact]
    public void SafetyStockIsTheTextbooks()
    {
        Replenishment free = Advice.For(Textbook.Build()).Replenishment!;
        Replenishment reviewed = PlanOf(
            Textbook with
            {
                Supplier = "A",
                SupplierOrderCost = 0,
                MinCycleDays = 28,
                MaxCycleDays = 28,
            }
        )
            .Products[0]
            .Replenishment!;

        Close(906.19, free.SafetyStock, 0, 0.005);
        Close(5906.19, free.ReorderPoint, 0, 0.005);
        Close(16_569.57, reviewed.OrderUpTo, 0, 0.005);
        Assert.Equal((null, null), (free.OrderUpTo, reviewed.ReorderPoint));
    }

    /// <summary>Snyder and Shen's example, as stockpyl records it.</summary>
    [Fact]
    public void BackordersAreTheTextbooks()
    {
        Advice advice = Advice.For((AtAFixedPrice(8, 0.225, 1300) with { BackorderCost = 5 }).Build());
        Plan plan = advice.Solution.Plan!.Value;
        Close(310.812555, plan.OrderQuantity, 0, 1e-6);
        Close(0.043062, advice.Replenishment!.MaxBackorder / plan.OrderQuantity, 0, 1e-6);
        Close(66.921364, 13_000 - plan.Profit, 0, 1e-6);
    }

    [Fact]
    public void BackordersAreThoseOfTheRPackageSCperf()
    {
        Advice advice = Advice.For((AtAFixedPrice(12_000, 0.3, 8000) with { BackorderCost = 1.1 }).Build());
        Plan plan = advice.Solution.Plan!.Value;
        Close(28_540, plan.OrderQuantity, 0, 0.5);
        Close(6116, advice.Replenishment!.MaxBackorder, 0, 0.5);
        Close(6727.3, 80_000 - plan.Profit, 0, 0.05);
    }

    /// <summary>A day's credit on 36,500 a year is 100 of payables, which saves 10 of interest.</summary>
    [Theory]
    [InlineData("net 30", null, 3000, 300)]
    [InlineData("20 days in advance", null, -2000, -200)]
    [InlineData("30% now, balance 60 days", null, 4200, 420)]
    [InlineData("2/10 net 30", true, 980, 730 + 98)]
    [InlineData("0.5/10 net 60", false, 6000, 600)]
    public void ASuppliersCreditSavesItsInterestAndComesOffTheCapital(
        string terms,
        bool? takes,
        double payables,
        double saved
    )
    {
        BusinessPlan cash = PlanOf(Buyer);
        BusinessPlan plan = PlanOf(Buyer with { SupplierPaymentTerms = WrittenOut.Terms(terms) });

        Assert.Equal(takes, plan.Products[0].Replenishment!.TakesSupplierDiscount);
        Close(cash.Best.Profit + saved, plan.Best.Profit, 1e-12);
        Close(payables, plan.Cash.Payables, 1e-12);
        Close(500 - payables, plan.Best.WorkingCapital, 1e-12);
    }

    /// <summary>With a cycle of 10 days the stock is 500, and only the later payment covers it and 20 days' receivables of 4,000.</summary>
    [Fact]
    public void ATightCapForgoesADiscountThatIsWorthTaking()
    {
        ScenarioInputs seller = Buyer.IndifferentTo(20) with
        {
            InterestRate = 0.1,
            SupplierPaymentTerms = WrittenOut.Terms("2/10 net 30"),
        };
        BusinessPlan plan = Capped(2000, seller);
        Replenishment supply = plan.Products[0].Replenishment!;

        Assert.Equal((false, true), (supply.TakesSupplierDiscount, plan.IsProvedBest));
        Close(730 + 98 - 300, supply.SupplierDiscountWorth, 1e-12);
        Close(PlanOf(seller).Best.Profit - 528, plan.Best.Profit, 1e-3);
        Close(5 + 20 - 30, plan.Cash.Days, 0, 0.5);
    }

    [Fact]
    public void OneRowGivesASuppliersTermsForAll()
    {
        ScenarioInputs plain = Buyer with { Supplier = "A", SupplierOrderCost = 30 };
        ScenarioInputs lent = plain with { SupplierPaymentTerms = PaymentTerms.Net(30) };
        Assert.Equal(PlanOf(lent, lent).Best, PlanOf(plain, lent).Best);
        Assert.Contains(
            Planner
                .Plan([
                    plain.Build(),
                    lent.Build(),
                    (lent with { SupplierPaymentTerms = PaymentTerms.Net(60) }).Build(),
                ])
                .Errors(),
            error => error.Input == Input.SupplierPaymentTerms
        );
    }

    [Fact]
    public void WhatTheModelLacksIsAnError()
    {
        Assert.Equal([Input.BackorderCost], Faulty(Buyer with { BackorderCost = 5, DailySpoilage = 0.01 }));
        Assert.Equal([Input.BackorderCost], Faulty(Buyer with { BackorderCost = 5, SafetyDays = 3 }));
        Assert.Equal([Input.DemandVariability], Faulty(Buyer with { ServiceLevel = 0.9 }));
        Assert.Equal([Input.ServiceLevel], Faulty(Textbook with { ServiceLevel = 0.4 }));
        Assert.Equal([Input.SafetyDays], Faulty(Textbook with { SafetyDays = 3 }));
        Assert.Equal([Input.InterestRate], Faulty(CashShop with { SupplierPaymentTerms = PaymentTerms.Net(30) }));
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(10_000, false)]
    public void AFewUnitsAreTooFewForTheNormalFormula(double demand, bool warns) =>
        Assert.Equal(
            warns,
            Advice
                .For((Textbook with { CurrentDemand = demand, OrderCost = 1 }).Build())
                .Cautions.HasFlag(Caution.FewUnitsForSafetyStock)
        );

    /// <summary>Its price of 20 cannot move, and a unit costs 10.</summary>
    internal static ScenarioInputs AtAFixedPrice(double order, double holding, double demand) =>
        new()
        {
            UnitCost = 10,
            OrderCost = order,
            HoldingCost = holding,
            CurrentPrice = 20,
            CurrentDemand = demand,
            Elasticity = -3,
            MaxPriceChange = 0,
        };
}
