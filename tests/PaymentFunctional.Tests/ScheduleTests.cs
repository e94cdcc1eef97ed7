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
    [InlineData("order_multiple", 245, 25)]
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
    public void AGroupHasItsVectorProductsFirstAndEachPartByItsIds()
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
        Assert.Equal([3, 0, 1, 2, 4, 5, 6], group.Places);
        Assert.Equal(2, group.OnVectors);
    }

    private static BusinessPlan PlanOf(params ScenarioInputs[] catalogue) =>
        Planner.Plan([.. catalogue.Select(Examples.Build)]).Value();
}
