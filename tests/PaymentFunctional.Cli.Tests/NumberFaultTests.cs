using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Small inputs on which odds, packs or rounding could give a false number.</summary>
public sealed class NumberFaultTests
{
    private const string Costs = "--order-cost 1 --holding-rate 25%";

    [Fact]
    public void ATinyProductWithoutOddsLeavesThePlanItsOwn()
    {
        string command = $"plan {Fault("odds-nan.csv")} {Costs} --max-price-change 10% --odds --format json";
        Run summary = Call($"{command} --view summary");
        Run products = Call(command);

        Close(6800, summary.Numbers("gain_low")[0], 0.01);
        Close(10_400, summary.Numbers("gain_high")[0], 0.01);
        Assert.Null(products.Numbers("gain_low")[1]);
        Says(products.Texts("note")[1]!, "price_sensitivity has an error too large");
        Says(summary.Error, "Tiny", "hardly count");
    }

    [Fact]
    public void SlopesSmallerThanTheirErrorsGiveNoOdds()
    {
        string file = $"{Fault("odds-too-rosy.csv")} {Costs} --odds";
        Run summary = Call($"plan {file} --view summary --format json");

        Close(281_806, summary.Numbers("gain")[0], 1e-5);
        Assert.Null(summary.Numbers("gain_high")[0]);
        Says(summary.Error, "P0, P1", "35 more", "the whole has none", "--pool");
        Assert.All(Call($"solve {file} --format json").Numbers("chance_of_gain"), chance => Assert.Null(chance));

        using Scratch scratch = new();
        Call($"report {file} --output \"{scratch["page.html"]}\"");
        Says(File.ReadAllText(scratch["page.html"]), "the whole has none");
    }

    [Theory]
    [InlineData("solve")]
    [InlineData("plan")]
    public void ABuyerStillOrdersEnoughForTheBreak(string command)
    {
        Run run = Call($"{command} {Fault("odds-break.csv")} --range elasticity=-3.001:-2.999 --format json");

        Close(1002, run.Numbers("gain_low")[0], 0, 1);
        Close(1008, run.Numbers("gain_high")[0], 0, 1);
        Assert.Equal(1, run.Numbers("chance_of_gain")[0]);
    }

    [Fact]
    public void TheStockThatPacksLeaveIsHeldAndFinanced()
    {
        string command = $"plan {Fault("packs.csv")} --format json";
        Run summary = Call($"{command} --view summary");

        Close(250_758.04, summary.Numbers("profit")[0], 0, 0.005);
        Close(24_372.60, summary.Numbers("working_capital")[0], 0, 0.005);
        Assert.Equal(14, Call($"{command} --view suppliers").Numbers("delivery_days")[0]);
    }

    [Fact]
    public void OnlyWholePacksEarnABreakOrKeepALimit()
    {
        Run run = Call($"plan {Fault("break.csv")} --format json");

        Close(21_114.01, run.Numbers("profit")[0], 0, 0.005);
        Assert.Equal((576, 9), (run.Numbers("order_quantity")[0], run.Numbers("order_unit_cost")[0]));
        Says(run.Texts("note")[0]!, "order 576 with the last delivery before stock runs out");
        Assert.Equal("infeasible", Call($"plan {Fault("nofit.csv")} --format json").Texts("status")[0]);
    }

    [Fact]
    public void TheAnswerAndTheReportSayWhatToOrder()
    {
        string command = $"plan \"{Example("business.csv")}\"";
        using Scratch scratch = new();
        Call($"{command} --output \"{scratch["plan.html"]}\"");

        Says(Call(command).Unaligned, "Roastery 468 or 480 every 38 days");
        Says(File.ReadAllText(scratch["plan.html"]), "order 468 or 480, every 38 days");
    }

    [Fact]
    public void RoundingIsNoGain()
    {
        Says(Call($"solve {Fault("break.csv")}").Output, "the same as today's price");
        Assert.Equal(0, Call($"solve {Fault("break.csv")} --format json").Numbers("gain")[0]);
        Says(Call($"plan {Fault("break.csv")}").Output, "no allowed change earns more");
    }
}
