namespace PaymentFunctional.Tests;

public sealed class PlanTests
{
    internal static ScenarioInputs Shop =>
        CashShop with
        {
            OrderCost = 5,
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

    [Theory]
    [InlineData(0, 30, 60)]
    [InlineData(0, 60)]
    public void PricesAndTermsAreMeasuredAtTodaysTermsWhetherOrNotThoseAreAllowed(params int[] menu)
    {
        ScenarioInputs product = Shop with { CreditLift30d = 0.1, CurrentPaymentTerms = PaymentTerms.Net(30) };
        BusinessPlan staying = PlanOf(product with { AllowedPaymentDays = [30] });
        BusinessPlan plan = PlanOf(product with { AllowedPaymentDays = [.. menu.Select(days => (double)days)] });

        Assert.Equal(60, plan.Best.PaymentDays);
        Assert.Null(staying.TermsMove);
        Close(staying.Gain ?? 0, plan.GainFromPrices, 1e-12);
        Close(plan.Best.Profit - staying.Best.Profit, plan.TermsMove?.Gain, 1e-12);
        Close(plan.Best.WorkingCapital - staying.Best.WorkingCapital, plan.TermsMove?.MoreCapital, 1e-12);
    }

    [Fact]
    public void TermsAreSettledOnlyAsTheyAreAskedFor()
    {
        Scenario[] products = [(Shop with { Supplier = null, AllowedPaymentDays = [0, 15, 30, 45, 60] }).Build()];
        PlanProblem problem = new(
            products,
            [null],
            [.. products[0].AllowedTerms!],
            [],
            new() { MaxWorkingCapital = 1500 }
        );
        Group[] groups = Group.Of(products, [0]);
        TermRanking ranking = TermSearch.Best(groups, problem);
        BusinessPlan plan = problem.Solve();

        Assert.InRange(ranking.Standings.Count(term => term.Result is not null), 1, 4);
        Assert.Equal(5, TermSearch.Settle(groups, problem, ranking, count: 6).Length);
        Assert.Equal(plan.CompareTerms().OrderByDescending(term => term.Profit).ElementAt(1), plan.RunnersUp(1)[0]);
    }

    [Theory]
    [InlineData(0, 0, 30, 60)]
    [InlineData(-10, -30, -10, 20)]
    [InlineData(-30, -30, 30)]
    public void ATieGoesToTheShorterTerm(double chosen, params int[] menu) =>
        Assert.Equal(chosen, PlanOf(Shop.IndifferentTo(menu)).Best.PaymentDays);

    /// <summary>
    /// The switch point is α2 = (d2 + ρ)·λ·P, which is a lift of about 2.6% on the half basis, and 3.6% in full.
    /// </summary>
    [Theory]
    [InlineData(0.03, InterestBasis.Half, true)]
    [InlineData(0.03, InterestBasis.Full, false)]
    [InlineData(0.08, InterestBasis.Half, false)]
    public void APlanKnowsWhetherItTurnsOnTheInterestBasis(double lift, InterestBasis basis, bool turns)
    {
        ScenarioInputs product = Shop with { CreditLift30d = lift, Elasticity = -4, InterestBasis = basis };
        Assert.Equal(turns, PlanOf(product).TurnsOnInterestBasis());

        // One product on the half basis is enough to plan again.
        ScenarioInputs slight = product with { CurrentDemand = 20, InterestBasis = InterestBasis.Full };
        Assert.Equal(turns, PlanOf(product, slight).TurnsOnInterestBasis());
    }

    [Fact]
    public void TodayIsAtTodaysPriceWhateverTheLimitsAndNeedsEveryPrice()
    {
        ScenarioInputs alone = Shop with { Supplier = null, MaxPrice = 19, MaxDemand = 900 };
        ScenarioInputs allowed = alone with { MaxDemand = null };
        BusinessPlan plan = PlanOf(allowed, alone);

        // The margin is 10,000, and the economic order of √4000 units costs √25,000 a year and ties up half its cost.
        Close(2 * (10_000 - Math.Sqrt(25_000)), plan.CurrentProfit, 1e-12);
        Close(10 * Math.Sqrt(4000), plan.CurrentWorkingCapital, 1e-12);
        Close(plan.Gain ?? 0, plan.Products.Sum(product => product.Gain), 1e-9);
        Close(plan.Gain ?? 0, plan.GainFromPrices + plan.GainFromTerms, 1e-12);

        BusinessPlan partly = PlanOf(allowed, PaperInputs with { AdvanceSensitivity = null, MaxCreditDays = 60 });
        Assert.Equal((null, null, null), (partly.Gain, partly.GainFromPrices, partly.Products[0].Gain));
    }

    [Fact]
    public void ASuppliersRowAddsUpItsProducts()
    {
        BusinessPlan plan = PlanOf(
            Shop with
            {
                Supplier = "B",
            },
            Shop,
            Shop with
            {
                UnitCost = 500,
                MaxPrice = 30,
            },
            Shop with
            {
                Supplier = null,
            }
        );
        PlannedSupplier first = plan.Suppliers[0];
        PlannedProduct stocked = plan.Products[1];
        Assert.Equal(["A", "B"], plan.Suppliers.Select(supplier => supplier.Name));
        Assert.Equal((1, 1, stocked.DeliveryDays), (first.Products, first.Dropped, first.DeliveryDays));
        Close(36_500.0 / first.DeliveryDays ?? 0, first.DeliveryCost, 1e-12);
        Close(stocked.Plan?.Profit - first.DeliveryCost ?? 0, first.Profit, 1e-12);
        Close(stocked.WorkingCapital, first.WorkingCapital, 1e-12);
        Assert.Equal(stocked.Plan?.Policy.Price, stocked.Plan?.NetPrice);
        Assert.Null(plan.Products[3].DeliveryDays);
    }

    [Fact]
    public void ProgressCountsTheDraftsAndACapNeedsFewMore()
    {
        List<int> counts = [];
        Scenario[] products =
        [
            .. Enumerable.Range(0, 20).Select(at => (Shop with { UnitCost = 8 + (0.3 * at) }).Build()),
        ];
        BusinessPlan plan = Planner.Plan(products, new() { MaxWorkingCapital = 40_000, Progress = counts.Add }).Value();
        Assert.Equal(Enumerable.Range(1, counts.Count), counts);
        Assert.True(plan.CapitalWorth > 0);

        // Settling each of the 61 terms by itself would take about ten drafts apiece.
        Assert.InRange(counts.Count, 62, 4 * 61);
    }

    internal static BusinessPlan PlanOf(params ScenarioInputs[] catalogue) => Capped(null, catalogue);

    internal static BusinessPlan Capped(double? cap, params ScenarioInputs[] catalogue) =>
        Planner.Plan([.. catalogue.Select(Examples.Build)], new() { MaxWorkingCapital = cap }).Value();
}
