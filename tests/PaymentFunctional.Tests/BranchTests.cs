namespace PaymentFunctional.Tests;

/// <summary>The bound under a cap holds only if two branches allow every plan between them. Each must exclude one draft.</summary>
public sealed class BranchTests
{
    private static Choice Large =>
        new(Price: 20, CycleDays: 73, Demand: 1000, Tier: 0, Profit: 9, Capital: 900) { Order = 240 };

    private static Choice Small => Large with { Profit = 5, Capital = 100 };

    [Fact]
    public void TwoIntervalsAreParted()
    {
        Group[] parts = Parts(Stocked(CashShop), Large, Small, overDays: 10, withinDays: 5);

        double cut = parts[0].Intervals.Max;
        Assert.InRange(cut, 5, 9);
        Assert.Equal([new(1, cut), new(cut + 1, 36_500)], parts.Select(part => part.Intervals));
    }

    [Fact]
    public void AProductThatComesAndGoesIsStockedOrNot()
    {
        Group[] parts = Parts(GroupOf(CashShop with { MaxPrice = 25 }), Large, default);

        Assert.Equal([true, false], parts.Select(part => part.Stocks[0]));
    }

    [Fact]
    public void WithoutACeilingItIsStockedUpToAPriceOrLeftFreeAboveIt()
    {
        Group[] parts = Parts(GroupOf(CashShop), Large, default);

        Assert.Equal([true, false], parts.Select(part => part.MustBeUsed));
        Assert.Empty(parts[1].Stocks);
        AssertCutBetween(20, 60, parts, limits => limits.Price);
    }

    [Fact]
    public void ADiscountIsTakenOrForgone()
    {
        Choice taking = Large with { Financing = new(0, true) };
        Group[] parts = Parts(Stocked(CashShop), taking, Small with { Financing = new(1, false) });

        Assert.Equal([new(0, true), new(0, false)], parts.Select(part => part.Products[0].Financing));
    }

    /// <summary>The middle of these two is a whole number of packs, which both sides would keep.</summary>
    [Fact]
    public void PacksAreCutBetweenTwoOfThem() =>
        AssertCutBetween(
            216,
            240,
            Parts(Stocked(CashShop with { OrderMultiple = 24 }), Large, Small with { Order = 192 }),
            limits => limits.Order
        );

    [Fact]
    public void QuantityBreaksAreCutByTheOrder() =>
        AssertCutBetween(
            100,
            240,
            Parts(Stocked(CashShop), Large with { Tier = 1 }, Small with { Order = 100 }),
            limits => limits.Order
        );

    [Fact]
    public void CyclesAndPricesAreCutBetweenTheDrafts()
    {
        Group group = Stocked(CashShop);
        Choice shorter = Small with { CycleDays = 37, Price = 21, Demand = 900, Order = 90 };
        Choice dearer = Small with { CycleDays = 70, Price = 26, Demand = 500, Order = 90 };

        AssertCutBetween(37, 73, Parts(group, Large, shorter), limits => limits.CycleDays);
        AssertCutBetween(20, 26, Parts(group, Large, dearer), limits => limits.Price);
        AssertCutBetween(20, 26, Parts(group, Large, dearer with { CycleDays = 73 }), limits => limits.Price);
        Assert.Empty(Parts(group, Large, Small));
    }

    private static void AssertCutBetween(double low, double high, Group[] parts, Func<Limits, Bounds> cut)
    {
        Bounds[] sides = [.. parts.Select(part => cut(part.Products[0].Limits))];
        double at = sides[0].Max;

        Assert.Equal([new(0, at), new(at, double.PositiveInfinity)], sides);
        Assert.True(at > low && at < high, $"cut at {at}");
    }

    private static Group GroupOf(ScenarioInputs product) => new("A", 0, [0], [product.Build()]);

    private static Group Stocked(ScenarioInputs product) =>
        GroupOf(product) with
        {
            Stocks = GroupOf(product).Stocks.Add(0, true),
        };

    /// <summary>The group's parts, where it stands between two others that tie up more but do not jump.</summary>
    private static Group[] Parts(Group group, Choice over, Choice within, int overDays = 5, int withinDays = 5)
    {
        Group other = GroupOf(PaperInputs);
        Schedule steady = new(0, 5, [Large with { Capital = 5000 }]);
        Draft above = new([steady, new(0, overDays, [over]), steady], capitalRate: 0);
        Draft below = new([steady, new(0, withinDays, [within]), steady], capitalRate: 1);
        Group[][] parts = [.. Branching.Of([other, group, other], above, below)];

        Assert.All(parts, part => Assert.Equal([other, part[1], other], part));
        return [.. parts.Select(part => part[1])];
    }
}
