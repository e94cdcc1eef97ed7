using static PaymentFunctional.Tests.PlanTests;

namespace PaymentFunctional.Tests;

/// <summary>A bound stays true however badly a cap is spent, so the spending is tested by itself.</summary>
public sealed class CapTests
{
    private static ScenarioInputs OnOneCycle => CashShop with { MinCycleDays = 73, MaxCycleDays = 73 };

    /// <summary>Profit is W − W²/2000, whose slope is the rate at W = 1000·(1 − rate).</summary>
    [Theory]
    [InlineData(400, 0.1)]
    [InlineData(400, 0.9)]
    [InlineData(990, 0.1)]
    [InlineData(30, 0.1)]
    public void WhereCapitalFallsSmoothlyTheSearchClosesOnTheCapInAFewDrafts(double cap, double guess)
    {
        int drafts = 0;
        (Draft? over, Draft? within, double bound) = new RateSearch(DraftAt, cap, highest: 10, precision: 1e-9).Run(
            guess
        );
        Close(ProfitAt(cap), bound, 2e-9);
        Assert.InRange(cap, within!.Capital, over!.Capital);
        Close(cap, within.Capital, 1e-2);

        // A search that does not notice that it is done takes over 60.
        Assert.InRange(drafts, 3, 24);

        Draft DraftAt(double rate)
        {
            drafts++;
            double capital = Math.Max(0, 1000 * (1 - rate));
            return new([Delivered(0, Earning(ProfitAt(capital), capital))], rate);
        }

        static double ProfitAt(double capital) => capital - (capital * capital / 2000);
    }

    /// <summary>The bound is on the line between the two choices that are nearest to the cap.</summary>
    [Theory]
    [InlineData(50, 0, 100, 25)]
    [InlineData(100, 100, 300, 50)]
    [InlineData(110, 100, 300, 53)]
    [InlineData(290, 100, 300, 107)]
    [InlineData(650, 300, 1000, 145)]
    public void WhereCapitalJumpsTheSearchFindsBothSides(double cap, double under, double above, double line)
    {
        Choice[] choices = [default, Earning(50, 100), Earning(110, 300), Earning(180, 1000)];
        int drafts = 0;
        (Draft? over, Draft? within, double bound) = new RateSearch(DraftAt, cap, highest: 10, precision: 1e-9).Run(
            guess: 0.07
        );
        Assert.Equal((under, above), (within!.Capital, over!.Capital));
        Close(line, bound, 1e-12);
        Assert.InRange(drafts, 2, 12);

        Draft DraftAt(double rate)
        {
            drafts++;
            return new([Delivered(0, choices.MaxBy(choice => choice.Profit - (rate * choice.Capital)))], rate);
        }
    }

    /// <summary>
    /// With prices and cycles held, a product ties up its demand and earns its margin on it, before 50 for its
    /// supplier's deliveries. The largest has the best return, and is the first to be too large.
    /// </summary>
    [Theory]
    [InlineData(50, 0)]
    [InlineData(150, 500 - 50)]
    [InlineData(350, 1800 - 50)]
    [InlineData(420, 1800 + 500 - 100)]
    [InlineData(520, 1800 + 800 - 50)]
    [InlineData(999, 1800 + 800 + 500 - 100)]
    [InlineData(1210, 9000 + 800 - 50)]
    [InlineData(1450, 9000 + 1800 + 500 - 100)]
    public void AProductThatIsTooLargeForTheCapLeavesItToSmallerOnes(double cap, double profit)
    {
        Scenario[] products = [Held("A", 1000, 9), Held("A", 300, 6), Held("A", 200, 4), Held("B", 100, 5)];
        Close(profit, Planner.Plan(products, new() { MaxWorkingCapital = cap }).Value().Best.Profit, 1e-12);

        static Scenario Held(string supplier, double demand, double margin) =>
            Examples.Build(
                OnOneCycle with
                {
                    Supplier = supplier,
                    SupplierOrderCost = 10,
                    CurrentDemand = demand,
                    CurrentPrice = 10.3 + margin,
                    OrderCost = demand / 100,
                    MaxPriceChange = 0,
                }
            );
    }

    /// <summary>
    /// A cycle of 73 days at a cost of 10 ties up one for each unit of demand, which falls by 12.5% for each 1 of price.
    /// </summary>
    [Theory]
    [InlineData(null)]
    [InlineData("A")]
    public void AHigherPriceBringsAPlanWithinTheCap(string? supplier)
    {
        BusinessPlan plan = Capped(800, OnOneCycle with { Supplier = supplier, SupplierOrderCost = 0 });
        double price = 20 - (Math.Log(0.8) / 0.125);
        Close(price, plan.Products[0].Plan?.Policy.Price, 1e-4);
        Close((800 * (price - 10.25)) - 250, plan.Best.Profit, 1e-4);
    }

    /// <summary>At today's price, each day of the cycle ties up 13.70.</summary>
    [Theory]
    [InlineData(null, 58.4)]
    [InlineData("A", 58)]
    public void AShorterCycleBringsAPlanWithinTheCap(string? supplier, double cycleDays) =>
        Close(
            cycleDays,
            Capped(800, CashShop with { Supplier = supplier, SupplierOrderCost = 0, MaxPriceChange = 0 })
                .Products[0]
                .Plan?.Policy.CycleDays,
            1e-3
        );

    /// <summary>Goods that are gone in days, and paid for in months, free more cash the more of them spoil.</summary>
    [Fact]
    public void WasteIsNotBoughtForTheCreditThatItBrings()
    {
        ScenarioInputs fresh = CashShop.IndifferentTo(180) with
        {
            SpoilageRate = 20,
            SupplierPaymentTerms = PaymentTerms.Net(60),
        };
        BusinessPlan free = PlanOf(fresh);
        BusinessPlan capped = Capped(free.Best.WorkingCapital / 2, fresh);

        Assert.InRange(capped.Best.WorkingCapital, 0.49 * free.Best.WorkingCapital, 0.5 * free.Best.WorkingCapital);
        Assert.InRange(capped.Best.Profit, 0.4 * free.Best.Profit, free.Best.Profit);
        Assert.True(capped.IsProvedBest);
    }

    [Fact]
    public void WhereNothingFitsThatIsProved()
    {
        BusinessPlan plan = Capped(800, OnOneCycle with { MaxPriceChange = 0.01 });
        Assert.Equal((0, 0, true), (plan.Best.Profit, plan.ProfitBound, plan.IsProvedBest));
    }

    [Fact]
    public void AShorterTermLeavesRoomForOneProduct()
    {
        ScenarioInputs first = new()
        {
            Supplier = "S",
            SupplierOrderCost = 25,
            UnitCost = 19.1,
            OrderCost = 5,
            HoldingRate = 0.25,
            CurrentPrice = 27.7,
            CurrentDemand = 1400,
            Elasticity = -3.5,
            CurrentPaymentTerms = PaymentTerms.Net(30),
            AllowedPaymentTerms = [PaymentTerms.Net(14), PaymentTerms.Net(30)],
            InterestRate = 0.09,
            InterestBasis = InterestBasis.Full,
            CreditLift30d = 0.05,
            BadDebt30d = 0.005,
            DaysLate = 10,
            MaxPriceChange = 0.05,
            MaxCycleDays = 365,
            MinOrderQuantity = 200,
        };
        ScenarioInputs second = first with
        {
            UnitCost = 3.5,
            OrderCost = 10,
            CurrentPrice = 5.1,
            CurrentDemand = 11_000,
            Elasticity = -3.4,
            MinOrderQuantity = 700,
        };
        Assert.InRange(Capped(4140, first, second).Best.Profit, 10_508 * 0.999, 11_000);
    }

    [Fact]
    public void SmallestOrdersAndPacksAreFittedUnderACap()
    {
        ScenarioInputs pallet = new()
        {
            Supplier = "S",
            SupplierOrderCost = 100,
            UnitCost = 20,
            OrderCost = 10,
            HoldingRate = 0.25,
            CurrentPrice = 30,
            Elasticity = -3,
            MaxPriceChange = 0,
        };
        ScenarioInputs[] pallets =
        [
            .. ((double[])[6000, 9000, 11_000]).Select(demand => pallet with { CurrentDemand = demand }),
        ];
        BusinessPlan least = Capped(15_000, [.. pallets.Select(product => product with { MinOrderQuantity = 480 })]);
        BusinessPlan packed = Capped(18_000, [.. pallets.Select(product => product with { OrderMultiple = 480 })]);

        Close(237_546, least.Best.Profit, 1e-3);
        Close(247_667.92, packed.Best.Profit, 1e-7);
        Assert.Equal(5, packed.Suppliers[0].DeliveryDays);
    }

    private static Choice Earning(double profit, double capital) => new(1, 1, 1, 0, profit, capital);

    private static Schedule Delivered(int days, params Choice[] choices) => new(0, days, choices);
}
