using static PaymentFunctional.Cli.Tests.SavedTables;

namespace PaymentFunctional.Cli.Tests;

/// <summary>audit, on the products of a saved plan.</summary>
public sealed class PlanAuditTests : IDisposable
{
    private const string Summary = "--view summary --format json";

    private const string Supplied =
        "--supplier-payment-terms \"2/10 net 30\" --lead-days 7 --service-level 95% --demand-variability 0.4 --daily-spoilage 0.1%";

    private static readonly string Plan = $"plan \"{Example("business.csv")}\"";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("csv", "", "")]
    [InlineData("xlsx", "", "--max-working-capital 30000")]
    [InlineData("json", Supplied, "")]
    [InlineData("csv", "--backorder-cost 4", "--max-working-capital 30000")]
    public void ASavedPlanIsVerifiedWithItsOwnTotalsAndABoundNearThem(string format, string flags, string cap)
    {
        string saved = scratch[$"plan.{format}"];
        Call($"{Plan} {flags} {cap} --output \"{saved}\"");
        Run planned = Call($"{Plan} {flags} {cap} {Summary}");
        double profit = planned.Numbers("profit")[0]!.Value;

        Run audit = Call($"audit \"{saved}\" {cap} {Summary}");

        Assert.Equal((0, true), (audit.Exit, audit.Rows[0].GetProperty("verified").GetBoolean()));
        Close(profit, audit.Numbers("profit")[0], 1e-12);
        Close(planned.Numbers("working_capital")[0]!.Value, audit.Numbers("working_capital")[0], 1e-12);
        Assert.InRange(audit.Numbers("certified_bound")[0]!.Value, profit, (flags == "" ? 1.005 : 1.05) * profit);
    }

    [Theory]
    [InlineData("profit", 1.000001, "profit is")]
    [InlineData("working_capital", 0.999999, "working_capital is")]
    [InlineData("price", 1.002, "is not on the steps of price_step")]
    [InlineData("price", 2, "breaks max_price_change")]
    [InlineData("cycle_days", 1.5, "does not fit deliveries every 38 days")]
    [InlineData("delivery_days", 0.5, "delivery_days must be 38")]
    [InlineData("unit_cost", 0.99, "profit is")]
    public void ADoctoredRowIsNamedAndNoOtherIs(string column, double factor, string fault)
    {
        string doctored = Edited(Plan, rows => Scale(rows[1], column, factor));

        Run audit = Call("audit - --format json", doctored);

        Assert.Equal(1, audit.Exit);
        Assert.Equal(
            [true, false, true, true, true, true],
            audit.Rows.Select(row => row.GetProperty("verified").GetBoolean())
        );
        Assert.Contains(fault, audit.Texts("note")[1], StringComparison.Ordinal);
        Assert.Contains("Filter blend 1 kg (line", Call("audit -", doctored).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("payment_terms", "net 45", "not those of the other products")]
    [InlineData("payment_terms", "net 61", "not among those that the plan may choose")]
    [InlineData("price", "soon", "cannot be read")]
    [InlineData("status", "invalid", "but works out at 0")]
    public void SoIsOneWithOtherWords(string column, string text, string fault)
    {
        Run audit = Call("audit - --format json", Edited(Plan, rows => rows[0]![column] = text));

        Assert.Equal(1, audit.Exit);
        Assert.Contains(fault, audit.Texts("note")[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("unprofitable", "profit", "n/a", "cannot be read")]
    [InlineData("invalid", "price", "n/a", "cannot be read")]
    [InlineData("unprofitable", "price", "500", "is not stocked, but has a price")]
    [InlineData("unprofitable", "unit_cost", "n/a", "cannot be read")]
    [InlineData("banana", "note", "", "is none that a plan gives")]
    public void NoRowCanBeSlippedOutOfTheBound(string status, string column, string text, string fault)
    {
        string doctored = Edited(Plan, rows =>
        {
            rows[5]!["status"] = status;
            rows[5]![column] = text;
        });

        Run audit = Call("audit - --format json", doctored);

        Assert.Equal(1, audit.Exit);
        Assert.Contains(fault, audit.Texts("note")[5], StringComparison.Ordinal);
    }

    [Fact]
    public void TheUsersOwnColumnsAndInvalidRowsAreNoFaults()
    {
        const string rows = "id,unit_cost,safety_stock,delivery_days,order_up_to\nA,10,2 weeks,3,full\nB,none,,,";
        string saved = Call($"plan - {AllButCost} --format csv", rows).Output;

        Run audit = Call($"audit - {Summary}", saved);

        Assert.Equal((0, 0), (audit.Exit, Call("check -", saved).Exit));
        Assert.Equal("the plan and its bound leave out 1 invalid row", audit.Texts("note")[0]);
    }

    [Fact]
    public void HeadingsInCapitalsStillMakeAPlan()
    {
        string[] saved = Call($"{Plan} --format csv").Output.Split('\n', 2);

        Assert.StartsWith(
            "Verified",
            Call("audit -", $"{saved[0].ToUpperInvariant()}\n{saved[1]}").Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void APlanOverItsCapIsNotVerified()
    {
        Run audit = Call($"audit - --max-working-capital 42832 {Summary}", Call($"{Plan} --format csv").Output);

        Assert.Equal((1, false), (audit.Exit, audit.Rows[0].GetProperty("verified").GetBoolean()));
        Assert.Contains("over the cap of 42832", audit.Texts("note")[0], StringComparison.Ordinal);
    }

    /// <summary>That release ordered 88 at 12.00, though from 10 they cost 10.00, and so hid a capital of 438.36.</summary>
    [Fact]
    public void AnEarlierReleasesIgnoredBreakIsCaught()
    {
        Run audit = Call($"audit {Stored("released-3/plan-break-ignored.csv")} --max-working-capital 0 {Summary}");

        Assert.Equal(1, audit.Exit);
        Close(438.36, audit.Numbers("working_capital")[0], 2e-5);
        Assert.Contains("order_unit_cost is 12, but works out at 10", audit.Texts("note")[0], StringComparison.Ordinal);
    }

    /// <summary>The earlier of these left out the half pack that a schedule adds: for the first row, 6 units at 11.40.</summary>
    [Fact]
    public void ThePlansOfEarlierReleasesAreVerifiedUnlessTheyWereCorrected()
    {
        Run earlier = Call($"audit {Stored("released-2/plan.xlsx")} --format json");

        Assert.Equal((1, 0), (earlier.Exit, Call($"audit {Stored("released-3/careful-plan.csv")}").Exit));
        Close(
            earlier.Numbers("input_working_capital")[0]!.Value + (6 * 11.40),
            earlier.Numbers("working_capital")[0],
            1e-12
        );
    }

    /// <summary>The first needs the stock that a schedule adds to reach its break. The second pays only at a rate that the proof refuses.</summary>
    [Theory]
    [InlineData("spoiled-break.csv", "", 40_659.19)]
    [InlineData("stock-nothing.csv", "--max-working-capital 0", 20_000)]
    public void TheBoundHoldsWhereARelaxationCouldLoseTheBestPlan(string file, string cap, double earned)
    {
        Run audit = Call($"audit - {cap} {Summary}", Call($"plan {Fault($"plans/{file}")} {cap} --format csv").Output);

        Assert.Equal(0, audit.Exit);
        Assert.InRange(audit.Numbers("certified_bound")[0]!.Value, earned, double.MaxValue);
    }

    [Fact]
    public void WhereNoBoundCanBeHadTheReasonIsGiven()
    {
        const string wine =
            "id,unit_cost,order_cost,holding_cost,market_size,price_sensitivity,spoilage_rate,min_cycle_days\nWine,0.01,5,40,9000,0.01,2,700";

        Run audit = Call($"audit - {Summary}", Call("plan - --format csv", wine).Output);

        Assert.Equal((0, null), (audit.Exit, audit.Numbers("certified_bound")[0]));
        Assert.Matches("^Wine .*set max_cycle_days", audit.Texts("note")[0]);
    }

    [Fact]
    public void ADeliveryCostsWhatARowThatIsLeftOutSays()
    {
        const string rows = "id,supplier,supplier_order_cost,credit_lift_30d\nA,S,50,\nB,S,,3%";
        const string flags =
            $"--unit-cost 10 {AllButCost} --interest-rate 2% --bad-debt-30d 0 --allowed-payment-days 30";

        Run planned = Call($"plan - {flags} --view suppliers --format json", rows);

        Close(365 * 50 / planned.Numbers("delivery_days")[0]!.Value, planned.Numbers("delivery_cost")[0], 1e-12);
        Assert.Equal(0, Call("audit -", Call($"plan - {flags} --format csv", rows).Output).Exit);
    }

    [Fact]
    public void EvaluateGivesNoFiguresForScheduledPacksAndPointsToAudit()
    {
        Run run = Call("evaluate - --format json", Call($"{Plan} --format csv").Output);

        Assert.Null(run.Numbers("profit")[0]);
        Assert.Contains("payterms audit", run.Texts("note")[0], StringComparison.Ordinal);
    }

    [Fact]
    public void ASettingsFileForOtherCommandsDoesNotStopTheAuditOfProducts()
    {
        File.WriteAllText(scratch["settings.txt"], "--view customers\n--max-working-capital 100");

        Assert.Equal(0, Call($"audit {PaperFlags} --settings \"{scratch["settings.txt"]}\"").Exit);
    }
}
