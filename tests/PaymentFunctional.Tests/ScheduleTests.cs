using static PaymentFunctional.Tests.PlanTests;

namespace PaymentFunctional.Tests;

/// <summary>Deliveries and limits on a schedule, for products whose answers can be worked out by hand.</summary>
public sealed class ScheduleTests
{
    /// <summary>It sells 10 a day at a margin of 10, and a cycle of T days costs 3650/T + 36.5·T a year.</summary>
    private static ScenarioInputs Fixed =>
        CashShop with
        {
            CurrentDemand = 3650,
            OrderCost = 10,
            HoldingRate = 0.73,
            MaxPriceChange = 0,
            Supplier = "A",
            SupplierOrderCost = 30,
        };

    /// <summary>It is all or nothing, and ties up 1000 on cash terms.</summary>
    private static ScenarioInputs Whole => Fixed with { Supplier = null, MinCycleDays = 20, MaxCycleDays = 20 };

    /// <summary>With deliveries, the cycle costs 14,600/T + 36.5·T, which is least at 20 days.</summary>
    [Theory]
    [InlineData(null, 0, 20)]
    [InlineData("min_cycle_days", 25, 25)]
    [InlineData("min_cycle_days", 25.5, 26)]
    [InlineData("max_cycle_days", 15, 15)]
    [InlineData("max_cycle_days", 14.5, 14)]
    [InlineData("min_order_quantity", 250, 25)]
    [InlineData("max_order_quantity", 150, 15)]
    [InlineData("max_order_quantity", 10, 1)]
    public void AScheduleKeepsALimitToTheDay(string? limit, double value, int days)
    {
        ScenarioInputs product = limit is null ? Fixed : Fixed.With(Input.OfScenario.First(Named), value);

        // A limit on demand that never binds takes a product off the vectors.
        Assert.All([product, product with { MaxDemand = 1e9 }], one =>
        {
            BusinessPlan plan = PlanOf(one);
            Assert.Equal(days, plan.Suppliers[0].DeliveryDays);
            Close(36_500 - (14_600.0 / days) - (36.5 * days), plan.Best.Profit, 1e-12);
        });

        bool Named(Input input) => input.Name == limit;
    }

    /// <summary>
    /// A pack of 245 lasts 24.5 days. Deliveries every B days cost 10,950/B and leave 5·B units over, which is least at
    /// 17. A fixed cycle would leave half a pack over.
    /// </summary>
    [Fact]
    public void ALargePackIsOrderedWhenNeededAndASmallOneOnAFixedCycle()
    {
        BusinessPlan large = PlanOf(Fixed with { OrderMultiple = 245 });
        BusinessPlan small = PlanOf(Fixed with { OrderMultiple = 60 });

        Assert.Equal((17, true), (large.Suppliers[0].DeliveryDays, large.Products[0].Orders?.IsWhenNeeded));
        Close(36_500 - (10_950.0 / 17) - (7.3 * (122.5 + 85)) - (36_500.0 / 245), large.Best.Profit, 1e-12);
        Assert.Equal((180, 240), (small.Products[0].Orders?.Smallest, small.Products[0].Orders?.Largest));
        Close(36_500 - (14_600.0 / 20) - (7.3 * (100 + 30)), small.Best.Profit, 1e-12);
    }

    [Fact]
    public void AnOrderThatIsWholePacksIsWrittenAsSuch()
    {
        Assert.Equal(200, PlanOf(Fixed with { OrderMultiple = 50 }).Products[0].Plan?.OrderQuantity);
        Close(200, PlanOf(Fixed with { OrderMultiple = 60 }).Products[0].Plan?.OrderQuantity, 1e-12);
    }

    /// <summary>Its best price is near 18.2, where it would sell about 4,600.</summary>
    [Fact]
    public void ALimitOnDemandRaisesThePriceOnASchedule()
    {
        ScenarioInputs rationed = Fixed with { MaxPriceChange = null, MaxDemand = 3650 };
        Close(20, PlanOf(rationed).Products[0].Plan?.Policy.Price, 1e-11);
        Assert.Equal(20.5, PlanOf(rationed with { PriceStep = 1, PriceEnding = 0.5 }).Products[0].Plan?.Policy.Price);
    }

    /// <summary>
    /// Off the points the best cycle is 9 days. A price of 14 sells 7727 and wants 7 days; one of 26 sells 1724 and
    /// wants 15.
    /// </summary>
    [Theory]
    [InlineData(14, 14, 7)]
    [InlineData(13, 26, 15)]
    public void APricePointCanMoveTheCycleBySeveralDeliveries(double step, double price, double cycleDays)
    {
        Scenario scenario = (Fixed with { MaxPriceChange = null, PriceStep = step }).Build();
        Choice best = new ScheduledProduct(scenario, default, 0).Every(1).Best;
        Assert.Equal((price, cycleDays), (best.Price, best.CycleDays));
    }

    [Theory]
    [InlineData(5, 10)]
    [InlineData(40, 40)]
    public void RarerDeliveriesEarnNoMoreThanTheBestCycleThatTheyLeave(double deliveryDays, double cycleDays) =>
        Close(
            36_500 - (3650 / cycleDays) - (36.5 * cycleDays),
            new ScheduledProduct(Fixed.Build(), default, 0).Every(deliveryDays).Bound,
            1e-12
        );

    [Fact]
    public void APriceLimitAllowsThePointThatItIsOnAndNoOther()
    {
        Assert.Equal(20, At20Days(Fixed with { PriceStep = 5 }).Best.Price);
        Assert.False(At20Days(Fixed with { PriceStep = 3 }).Best.IsStocked);
        Assert.Equal(Offer.None, At20Days(Fixed with { MaxDemand = 3000 }));
    }

    /// <summary>A year ahead the buyer pays half, so every list price is twice the net price.</summary>
    [Theory]
    [InlineData(null, 2 * 18.2)]
    [InlineData(3650.0, 2 * 20)]
    public void ADiscountRaisesTheListPriceOnASchedule(double? maxDemand, double price)
    {
        ScenarioInputs prepaid = Fixed with
        {
            MaxPriceChange = null,
            MaxDemand = maxDemand,
            InterestRate = 0,
            AdvanceSensitivity = 0,
            AdvanceDiscount = 0.5,
        };
        Close(price, At20Days(prepaid, PaymentTerms.Net(-365)).Best.Price, 1e-11);
    }

    /// <summary>Capital at 219% makes holding four times as dear, which halves the economic cycle.</summary>
    [Fact]
    public void TheRateForCapitalShortensAFreeCycle() =>
        Close(5, new ScheduledProduct(Fixed.Build(), default, 2.19).Alone().CycleDays, 1e-12);

    /// <summary>For the deliveries alone, the economic interval is √(10,950/36.5) = 17.3 days.</summary>
    [Theory]
    [InlineData(10, 25)]
    [InlineData(25, 30)]
    public void TheFirstIntervalTriedIsHalfAsLongAgainAsTheEconomicOneOrElseAMonth(double unitCost, int days)
    {
        using GroupSearch search = new(Group.Of([(Fixed with { UnitCost = unitCost }).Build()], [0])[0], 0);
        search.Offer(terms: null);
        Assert.Equal(days, search.Guess());
    }

    [Theory]
    [InlineData("A", 1)]
    [InlineData(null, 2)]
    public void OnlyProductsWithoutASupplierAreDealtOut(string? supplier, int groups)
    {
        Scenario[] products = [.. Enumerable.Repeat((Fixed with { Supplier = supplier }).Build(), 300)];
        Assert.Equal(groups, Group.Of(products, Enumerable.Range(0, 300)).Length);
    }

    /// <summary>A cap of 500 cannot hold it, and twice as much would earn all of its profit.</summary>
    [Fact]
    public void AtAJumpCapitalIsWorthWhatTheNextProductEarnsOnIt()
    {
        BusinessPlan plan = Capped(500, Whole);
        Close((36_500 - 182.5 - 730) / 1000, plan.CapitalWorth, 1e-9);
        Assert.Equal((0, 0), (plan.Best.Profit, plan.ProfitBound));
    }

    [Fact]
    public void OneSupplierWithoutTodaysPricesLeavesThePlanWithoutAGain()
    {
        Assert.Null(PlanOf(Fixed, CashOnly).Gain);
    }

    /// <summary>Such a sum depends on the order of its terms, in its last bits.</summary>
    [Theory]
    [InlineData("A")]
    [InlineData(null)]
    public void ProductsWithoutIdsGiveOnePlanInAnyOrder(string? supplier)
    {
        Random random = new(1);
        ScenarioInputs[] catalogue =
        [
            .. Enumerable
                .Range(0, 300)
                .Select(_ => Fixed with { UnitCost = random.Between(5, 15), Supplier = supplier }),
        ];
        Assert.Equal(PlanOf(catalogue).Best, PlanOf([.. catalogue.Reverse()]).Best);
    }

    [Fact]
    public void AGroupHasItsVectorProductsFirstAndEachPartByItsInputs()
    {
        ScenarioInputs[] catalogue =
        [
            Fixed with
            {
                Id = "b",
                UnitCost = 9,
            },
            Fixed with
            {
                Id = "a",
                PriceStep = 1,
            },
            Fixed with
            {
                Id = "c",
                MaxDemand = 9999,
            },
            Fixed with
            {
                Id = "a",
                UnitCost = 11,
            },
            Fixed with
            {
                Id = "d",
                MinPrice = 30,
            },
            Fixed with
            {
                Id = "e",
                OrderCost = 1e-40,
            },
            Fixed with
            {
                Id = "f",
                MinOrderQuantity = 1,
            },
        ];
        Group group = Assert.Single(Group.Of([.. catalogue.Select(Examples.Build)], Enumerable.Range(0, 7)));
        Assert.Equal([0, 3, 5, 1, 2, 6, 4], group.Places);
        Assert.Equal(2, group.OnVectors);
    }

    private static Offer At20Days(ScenarioInputs product, PaymentTerms terms = default)
    {
        Scenario scenario = product.Build();
        Stocking stocking = new(scenario, Blend.Of(scenario, terms), capitalRate: 0, tier: 0);
        return stocking.OnCycle(stocking.Region(), Rhythm.OnACycle(null), 20);
    }
}
