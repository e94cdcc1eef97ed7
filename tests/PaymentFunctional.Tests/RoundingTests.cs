namespace PaymentFunctional.Tests;

/// <summary>What the search makes of two drafts on each side of a cap. They earn so much that no real price could add to it.</summary>
public sealed class RoundingTests
{
    private const double Unit = 1e6;

    /// <summary>
    /// Within the cap, the groups earn 10, 10 and 20, and tie up 50, 900 and 100. Over it, the first gains 5 for 400 more, and the
    /// second 3 for 300. In the third, on the same schedule, one product gains 2 for 100, and the other loses 1 for 20.
    /// </summary>
    [Theory]
    [InlineData(90, 0)]
    [InlineData(110, 2)]
    [InlineData(310, 3)]
    [InlineData(410, 5)]
    [InlineData(510, 5 + 2)]
    [InlineData(710, 5 + 3)]
    [InlineData(810, 5 + 3 + 2)]
    public void WhatStillFitsIsTakenLargestFirst(double room, double gain)
    {
        Group[] groups = [GroupOf(1), GroupOf(1), GroupOf(2)];
        Draft within = new(
            [Every(5, Earning(10, 50)), Every(5, Earning(10, 900)), Every(5, Earning(10, 50), Earning(10, 50))],
            1
        );
        Draft over = new(
            [Every(9, Earning(15, 450)), Every(9, Earning(13, 1200)), Every(5, Earning(12, 150), Earning(9, 70))],
            0
        );

        Draft mixed = new Rounding(groups, default, 1050 + room, highest: 10).Of(over, within, bound: 60 * Unit);

        Assert.Equal((40 + gain) * Unit, mixed.Profit);
        Assert.True(mixed.Capital <= 1050 + room);
    }

    /// <summary>Drafts that are alike cannot be parted, and those that ignore the parting use up the search's steps.</summary>
    [Theory]
    [InlineData(73)]
    [InlineData(30)]
    public void AJumpThatIsNotResolvedStaysInTheBound(double otherCycle)
    {
        Choice[] choices = [Earning(9, 900), Earning(5, 100) with { CycleDays = otherCycle }];
        Group stocked = GroupOf(1) with { Stocks = GroupOf(1).Stocks.Add(0, true) };

        Settled settled = new CapSearch([stocked], default, cap: 500, DraftAt, CapSearch.HighestRateFor([stocked])).Run(
            guess: 3000,
            incumbent: 0
        );

        Assert.Equal(5 * Unit, settled.Draft.Profit);
        Close(7 * Unit, settled.Bound, 1e-9);
        Close(4 * Unit / 800, settled.CapitalWorth, 1e-9);

        Draft DraftAt(Group[] groups, double rate) =>
            new([Every(5, choices.MaxBy(choice => choice.ValueAt(rate)))], rate);
    }

    private static Choice Earning(double profit, double capital) => new(20, 73, 1000, 0, profit * Unit, capital);

    private static Schedule Every(int days, params Choice[] choices) => new(0, days, choices);

    private static Group GroupOf(int products) =>
        new(
            "A",
            0,
            [.. Enumerable.Range(0, products)],
            [.. Enumerable.Repeat((CashShop with { MaxPriceChange = 0 }).Build(), products)]
        );
}
