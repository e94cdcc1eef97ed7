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
        (Draft over, Draft within, double bound) = new CapSearch(DraftAt, cap).Run(DraftAt(0), guess);
        Close(ProfitAt(cap), bound, 2e-9);
        Assert.InRange(cap, within.Capital, over.Capital);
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
        (Draft over, Draft within, double bound) = new CapSearch(DraftAt, cap).Run(DraftAt(0), guess: 0.07);
        Assert.Equal((under, above), (within.Capital, over.Capital));
        Close(line, bound, 1e-12);
        Assert.InRange(drafts, 2, 12);

        Draft DraftAt(double rate)
        {
            drafts++;
            return new([Delivered(0, choices.MaxBy(choice => choice.Profit - (rate * choice.Capital)))], rate);
        }
    }

    /// <summary>Rarer deliveries would bring 10, 30 and 6 more, for 100, 300 and 50 more capital.</summary>
    [Theory]
    [InlineData(40, 7, 7, 7)]
    [InlineData(60, 7, 7, 14)]
    [InlineData(120, 14, 7, 7)]
    [InlineData(160, 14, 7, 14)]
    [InlineData(360, 7, 14, 14)]
    [InlineData(410, 14, 14, 7)]
    public void SpareCapitalGoesToTheLargestSchedulesThatFit(double spare, params int[] days)
    {
        Schedule[] within =
        [
            Delivered(7, Earning(10, 500)),
            Delivered(7, Earning(10, 10)),
            Delivered(7, Earning(10, 90)),
        ];
        Schedule[] over =
        [
            Delivered(14, Earning(20, 600)),
            Delivered(14, Earning(40, 310)),
            Delivered(14, Earning(16, 140)),
        ];
        Assert.Equal(days, Mixed(over, within, 600 + spare).Schedules.Select(schedule => schedule.DeliveryDays));
    }

    [Fact]
    public void AScheduleThatEarnsLessTakesNoSpareCapital()
    {
        Schedule[] within = [Delivered(7, Earning(10, 100)), Delivered(7, Earning(10, 100))];
        Schedule[] over = [Delivered(14, Earning(9, 200)), Delivered(14, Earning(15, 150))];
        Assert.Equal(25, Mixed(over, within, cap: 320).Profit);
    }

    [Theory]
    [InlineData(7, 35)]
    [InlineData(14, 30)]
    public void SingleProductsAreTakenOnlyFromTheSameScheduleAndOnlyIfTheyEarnMore(int days, double profit)
    {
        Schedule within = Delivered(7, Earning(10, 100), Earning(10, 100), Earning(10, 100));
        Schedule over = Delivered(days, Earning(10, 140), Earning(90, 900), Earning(15, 150));
        Assert.Equal(profit, Mixed([over], [within], cap: 360).Profit);
    }

    [Theory]
    [InlineData(null, null)]
    [InlineData("A", null)]
    [InlineData("A", 12.0)]
    public void AHigherPriceBringsADraftWithinTheCap(string? supplier, double? pack)
    {
        Choice filled = Filled(OnOneCycle with { Supplier = supplier, OrderMultiple = pack }, cap: 800);

        // A cycle of 73 days at a cost of 10 ties up one for each unit of demand, which falls by 12.5% for each 1.
        // Packs leave half of one over.
        double leftover = pack / 2 ?? 0;
        double demand = 800 - (10 * leftover);
        double price = 20 - (Math.Log(demand / 1000) / 0.125);
        Close(price, filled.Price, 1e-4);
        Close((demand * (price - 10.25)) - (2.5 * leftover) - 250, filled.Profit, 1e-4);
        Assert.InRange(filled.Capital, 799.9, 800);
    }

    [Fact]
    public void APriceThatCannotMoveLeavesTheDraftThatKeepsTheCap()
    {
        Assert.False(Filled(OnOneCycle with { MaxPriceChange = 0.01 }, cap: 800).IsStocked);
        Assert.False(Filled(OnOneCycle with { OrderMultiple = 100 }, cap: 800).IsStocked);
        Assert.False(Filled(OnOneCycle with { QuantityBreaks = [new(5000, 9)] }, cap: 800).IsStocked);
    }

    /// <summary>Equation (16) gives 1/λ + c + hT/2 = 8 + 10 + 0.25.</summary>
    [Fact]
    public void ACapThatTheBestPriceKeepsChargesNothing() => Close(18.25, Filled(OnOneCycle, cap: 1500).Price, 1e-12);

    /// <summary>The draft within the cap earns 1000, and the other cannot be brought within it.</summary>
    [Theory]
    [InlineData(1, 1000.5, false)]
    [InlineData(1, 1002, true)]
    [InlineData(3000, 1002, false)]
    [InlineData(3000, 1004, true)]
    public void OnlyADraftFarFromItsBoundIsPackedFromLowerRates(int products, double bound, bool isPacked)
    {
        Scenario held = (CashShop with { OrderMultiple = 1 }).Build();
        Group[] groups = Group.Of([.. Enumerable.Repeat(held, products)], Enumerable.Range(0, products));
        List<double> rates = [];
        new CapFiller(groups, default, 100, DraftAt).Fill(Stocking(2000, 200), Stocking(1000, 50), bound);
        Assert.Equal(isPacked ? [0, 1, 2, 4] : [], rates);

        Draft DraftAt(double rate)
        {
            rates.Add(rate);
            return Stocking(2000, 200);
        }

        Draft Stocking(double profit, double capital)
        {
            Schedule[] schedules = Array.ConvertAll(groups, group => Delivered(0, new Choice[group.Products.Length]));
            schedules[0] = Delivered(0, [Earning(profit, capital), .. schedules[0].Choices[1..]]);
            return new(schedules, capitalRate: 8);
        }
    }

    [Fact]
    public void AFreeCycleOnPacksIsNotShortened()
    {
        Draft draft = new([Delivered(0, new Choice(20, 73, 1000, 0, 1, 1))], 0);
        Reviser reviser = new(Group.Of([(CashShop with { OrderMultiple = 50 }).Build()], [0]), default);
        Assert.Equal(draft.Schedules[0].Choices, reviser.Quickened(draft, 0.6).Schedules[0].Choices);
    }

    /// <summary>At today's price, each day of the cycle ties up 13.70.</summary>
    [Theory]
    [InlineData(null, 0.7 * 73)]
    [InlineData("A", 52)]
    public void AShorterCycleBringsADraftWithinTheCap(string? supplier, double cycleDays) =>
        Close(cycleDays, Filled(CashShop with { Supplier = supplier, MaxPriceChange = 0 }, cap: 800).CycleDays, 1e-12);

    /// <summary>Orders of 200 and 100 earn the second break and the first.</summary>
    [Theory]
    [InlineData(1, 2)]
    [InlineData(0.5, 1)]
    public void AShorterCycleTakesTheBreakThatItsOrderEarns(double share, int tier)
    {
        Scenario scenario = (CashShop with { MaxPriceChange = 0, QuantityBreaks = [new(50, 9), new(150, 8)] }).Build();
        Draft draft = new([Delivered(0, new Choice(20, 73, 1000, 2, 1, 1))], 0);
        Draft quicker = new Reviser(Group.Of([scenario], [0]), default).Quickened(draft, share);
        Assert.Equal(tier, quicker.Schedules[0].Choices[0].Tier);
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

    private static Choice Earning(double profit, double capital) => new(1, 1, 1, 0, profit, capital);

    private static Schedule Delivered(int days, params Choice[] choices) => new(0, days, choices);

    /// <summary>A bound of 0 leaves nothing to gain from other prices.</summary>
    private static Draft Mixed(Schedule[] over, Schedule[] within, double cap) =>
        new CapFiller(new Group[over.Length], default, cap, _ => new(over, 0)).Fill(
            new(over, 0.1),
            new(within, 0.2),
            bound: 0
        );

    /// <summary>Fills a cap from not stocking a product, and from selling it at 15 on a cycle of 73 days.</summary>
    private static Choice Filled(ScenarioInputs product, double cap)
    {
        Scenario scenario = product.Build();
        Choice cheap = new Stocking(scenario, default, 0).Selling(15, 73, 1000 * Math.Exp(0.625), tier: 0);
        Draft over = new([Delivered(product.Supplier is null ? 0 : 73, cheap)], 0.1);
        CapFiller filler = new(Group.Of([scenario], [0]), default, cap, _ => over);
        Draft within = new([Delivered(0, default(Choice))], 0.2);
        return filler.Fill(over, within, bound: 10_000).Schedules[0].Choices[0];
    }
}
