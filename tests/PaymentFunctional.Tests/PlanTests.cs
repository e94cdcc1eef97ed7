namespace PaymentFunctional.Tests;

public sealed class PlanTests
{
    private static ScenarioInputs Shop =>
        new()
        {
            UnitCost = 10,
            OrderCost = 5,
            HoldingRate = 0.25,
            CurrentPrice = 20,
            CurrentDemand = 1000,
            Elasticity = -2.5,
            InterestRate = 0.08,
            CreditLift30d = 0.05,
            BadDebt30d = 0.005,
            MaxCreditDays = 60,
            Supplier = "A",
            SupplierOrderCost = 100,
        };

    /// <summary>Silver (1976), as stockpyl's tests record it. His heuristic costs 218.686320.</summary>
    [Fact]
    public void SilversExampleCostsLessThanHisHeuristic()
    {
        (double Order, double Demand)[] items = [(1.87, 1736), (5.27, 656), (7.94, 558), (8.19, 170), (8.87, 142)];
        BusinessPlan plan = PlanOf([
            .. items.Select(item =>
                Shop with
                {
                    OrderCost = item.Order,
                    CurrentDemand = item.Demand,
                    HoldingRate = null,
                    HoldingCost = 0.2,
                    MaxPriceChange = 0,
                    CreditLift30d = null,
                    SupplierOrderCost = 10,
                }
            ),
        ]);
        Assert.Equal(218.253453, (10 * items.Sum(item => item.Demand)) - plan.Best.Profit, 6);
        Assert.Equal([90, 90, 180, 270, 270], plan.Products.Select(product => product.Plan?.Policy.CycleDays));
        Assert.Equal((90, 0), (plan.Suppliers[0].DeliveryDays, plan.Gain));
    }

    [Fact]
    public void ASupplierThatDoesNotCoverItsDeliveriesIsDropped()
    {
        ScenarioInputs small = Shop with { Supplier = "B", SupplierOrderCost = 5000, CurrentDemand = 20 };
        BusinessPlan plan = PlanOf(Shop, small, Shop with { MinOrderQuantity = 1e6, MaxCycleDays = 1 });
        Assert.Equal(
            [Status.Optimal, Status.Unprofitable, Status.Infeasible],
            plan.Products.Select(product => product.Status)
        );
        Assert.Equal(
            (null, 0, 1),
            (plan.Suppliers[1].DeliveryDays, plan.Suppliers[1].Profit, plan.Suppliers[1].Dropped)
        );
        Assert.IsType<Outcome.Optimal>(small.Solve());
    }

    [Fact]
    public void CapitalIsWorthWhatALooserCapEarns()
    {
        ScenarioInputs alone = Shop with { Supplier = null, MaxCreditDays = null, AllowedPaymentDays = [60] };
        BusinessPlan plan = Capped(3000, alone);
        Close((Capped(3001, alone).Best.Profit - Capped(2999, alone).Best.Profit) / 2, plan.CapitalWorth, 1e-3);
        Close(3000, plan.Best.WorkingCapital, 1e-6);
        Assert.Equal((0, 0), (Capped(1e9, alone).CapitalWorth, Capped(0, alone).Best.Profit));
    }

    [Fact]
    public void EveryWholeDayIsComparedAndTheGainIsSplit()
    {
        BusinessPlan plan = Capped(2500, Shop, Shop with { UnitCost = 12 });
        Assert.Equal(
            Enumerable.Range(0, 61).Select(days => (double)days),
            plan.CompareTerms().Select(term => term.PaymentDays)
        );
        Assert.Equal(
            plan.CompareTerms().OrderByDescending(term => term.Profit).Take(3),
            [plan.Best, .. plan.RunnersUp(2)]
        );
        BusinessPlan onCash = PlanOf(Shop with { MaxCreditDays = 0 }, Shop with { UnitCost = 12, MaxCreditDays = 0 });
        Close(onCash.Gain ?? 0, plan.GainFromPrices, 1e-12);
    }

    [Fact]
    public void WhatProductsMustAgreeOnIsAnErrorThatNamesBoth()
    {
        Assert.Equal(
            [(Input.SupplierOrderCost, 0, 2)],
            Faults(Shop, Shop with { SupplierOrderCost = null }, Shop with { SupplierOrderCost = 99 })
        );
        Assert.Equal([(Input.MaxCreditDays, 0, 1)], Faults(Shop, Shop with { MaxCreditDays = 30 }));
        Assert.Equal([(Input.AllowedPaymentDays, 0, 1)], Faults(Shop, Shop with { AllowedPaymentDays = [30] }));
        Assert.Equal([(Input.MaxCreditDays, 0, 0)], Faults(Shop with { MaxCreditDays = null }));
        Assert.Equal([(Input.SupplierOrderCost, 0, 0)], Faults(Shop with { SupplierOrderCost = null }));
        Assert.Single(Faults());

        static IEnumerable<(Input, int, int)> Faults(params ScenarioInputs[] catalogue) =>
            Planner
                .Plan([.. catalogue.Select(Examples.Build)])
                .Errors()
                .Select(error =>
                    (error.Input, error.Products.ElementAtOrDefault(0), error.Products.ElementAtOrDefault(1))
                );
    }

    [Fact]
    public void AProductThatCannotBePricedAtAnAllowedTermIsLeftOut()
    {
        BusinessPlan plan = PlanOf(Shop, Shop with { CreditLift30d = null });
        Assert.Contains("credit_lift_30d", plan.Products[1].Error?.Problem, StringComparison.Ordinal);
        Assert.Equal(PlanOf(Shop).Best, plan.Best);
        Assert.Equal(
            30,
            PlanOf(Shop with { CreditLift30d = null, CurrentPaymentTerms = PaymentTerms.Net(30) }).Best.PaymentDays
        );
    }

    private static BusinessPlan PlanOf(params ScenarioInputs[] catalogue) => Capped(null, catalogue);

    private static BusinessPlan Capped(double? cap, params ScenarioInputs[] catalogue) =>
        Planner.Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap }).Value();
}
