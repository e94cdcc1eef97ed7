using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Small plans whose right results can be worked out by hand.</summary>
public sealed class CappedPlanTests
{
    [Fact]
    public async Task APricePointWithoutASupplierIsPlannedUnderACap()
    {
        Run run = await Task.Run(() => Plan("hang", "--max-working-capital 100000")).WaitAsync(TimeSpan.FromMinutes(5));

        Assert.Equal(17, run.Numbers("price")[0]);
        Close(209_825.80, run.Numbers("profit")[0], 0, 0.005);
    }

    /// <summary>
    /// Even a daily order earns the break. Buyers then owe 80,000·30/365, the supplier is owed 40,000·60/365, and any stock
    /// is over a cap of 0.
    /// </summary>
    [Theory]
    [InlineData(0, null)]
    [InlineData(440, 8.0)]
    public void AnOrderPaysTheCostOfItsOwnBreak(double cap, double? cycleDays)
    {
        Run run = Plan("break-ignored", $"--max-working-capital {cap}");

        Assert.Equal(cycleDays, run.Numbers("cycle_days")[0]);
        Assert.Equal(cycleDays is null ? null : 10, run.Numbers("order_unit_cost")[0]);
        Close(10 * 4000 * cycleDays / 730 ?? 0, run.Numbers("working_capital")[0] ?? 0, 1e-9);
    }

    /// <summary>At 12 a unit, orders of 5 cost 12,000 a year to place and 4.50 to hold, and the supplier's credit outlasts the buyers'.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(-1200)]
    public void OrdersJustUnderABreakCanBeWhatFits(double cap)
    {
        const double profit = (80_000 * (1 - (0.08 * 30 / 365))) - (48_000 * (1 - (0.08 * 60 / 365))) - 12_000 - 4.5;
        Run run = Plan("stock-nothing", $"--max-working-capital {cap}");
        Run summary = Plan("stock-nothing", $"--max-working-capital {cap} --view summary");

        Close(profit, run.Numbers("profit")[0], 1e-6);
        Assert.InRange(run.Numbers("order_quantity")[0] ?? 0, 4.999, 5 - 1e-8);
        Assert.InRange(summary.Numbers("profit_bound")[0] ?? 0, profit * (1 - 1e-6), profit * 1.001);
        Says(run.Texts("note")[0]!, "keep each order just under 5");
    }

    /// <summary>With no stock at all, the capital would be 80,000·30/365 − 48,000·60/365 = −1315.</summary>
    [Fact]
    public void ACapBelowZeroThatNoPlanMeetsIsRefused() =>
        Refused(
            Plan("stock-nothing", "--max-working-capital -1316"),
            "max_working_capital",
            "no plan that pays",
            "raise it"
        );

    [Theory]
    [InlineData("")]
    [InlineData("--set min_cycle_days=7")]
    [InlineData("--set quantity_breaks= --set unit_cost=7 --min-order-quantity 82")]
    public void WhatSpoilsOfTheSafetyStockCountsTowardsABreakOrASmallestOrder(string flags)
    {
        Close(40_659.19, Plan("spoiled-break", $"{flags} --view summary").Numbers("profit")[0], 0, 0.005);
        Close(84.5, Plan("spoiled-break", flags).Numbers("order_quantity")[0], 0, 0.05);
    }

    /// <summary>With a cycle of √(2o/bD), orders and waiting cost √(2·o·b·D) = 1000 a year.</summary>
    [Fact]
    public void BuyersWhoAllWaitMeetACapOfZero()
    {
        const string product =
            "unit_cost,order_cost,holding_rate,current_price,current_demand,elasticity,max_price_change,backorder_cost\n"
            + "10,50,0.25,20,1000,-2,0,10\n";
        Run run = Call("plan - --max-working-capital 0 --format json", product);

        Close(9000, run.Numbers("profit")[0], 1e-9);
        Assert.Equal(0, run.Numbers("working_capital")[0]);
    }

    private static Run Plan(string file, string flags) =>
        Call($"plan {Fault($"plans/{file}.csv")} {flags} --format json");
}
