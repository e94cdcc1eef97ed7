using System.Text.Json.Nodes;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class CommandTests
{
    private static readonly string[] Parts = ["revenue", "interest", "bad_debt", "purchasing", "holding", "ordering"];

    [Fact]
    public void EvaluateShowsPartsThatSumToTheProfit()
    {
        Run run = Call(
            $"evaluate - {PaperFlags} --max-credit-days 730 --max-price 40 --format json",
            "price,payment_days,cycle_days\n41,73,146\n30,-3650,100\n30,,100\n"
        );
        double profit = new Printed(PaperInputs).Eq11(0.2, 41, 0.4);
        Close(profit, Parts.Sum(part => run.Numbers(part)[0]), 1e-13);
        Close(profit, run.Numbers("profit")[0], 1e-13);
        Close(1253.0423947829331 - profit, run.Numbers("shortfall")[0], 1e-11);
        Assert.Equal(
            (1, "max_price", "invalid", "invalid"),
            (run.Exit, run.Texts("broken_limits")[0], run.Texts("status")[1], run.Texts("status")[2])
        );
        Says(run.Texts("note")[1]!, "line 3", "100%");
        Says(
            Call($"evaluate {PaperFlags} --price 41 --payment-days 73 --cycle-days 146").Output,
            "73 days' credit at 41.00",
            "bad debt"
        );
    }

    [Fact]
    public void SavedOptimaEvaluateToNoShortfall()
    {
        Run run = Call("evaluate - --format json", Call($"solve \"{Example("catalogue.csv")}\" --format csv").Output);
        Assert.Equal([0, 0, 0, 0, null], run.Numbers("shortfall"));
        Assert.Equal((0, "unprofitable"), (run.Exit, run.Texts("status")[4]));
    }

    [Fact]
    public void AuditCertifiesSavedResultsAndRefusesAPriceThatIsOff()
    {
        string saved = Call("solve - --format json", ReferenceRow.Text("limited-optima")).Output;
        Assert.Equal(0, Call("audit - --format csv", saved).Exit);
        Run run = Call("audit - --format json", Changed(saved, 1, "price", 1.001));
        Assert.Equal(1, run.Exit);
        Assert.Equal(
            "limited-2",
            Assert.Single(run.Rows, row => !row.GetProperty("certified").GetBoolean()).GetProperty("id").GetString()
        );
    }

    [Fact]
    public void ABrokenAssumptionIsOnlyAWarningAndAnOpenEndIsNotCertified()
    {
        Run run = Call($"audit {PaperFlags} --format json");
        Assert.Equal(
            (0, "advance_lowers_demand", 0.0153),
            (run.Exit, run.Texts("broken_assumptions")[0], run.Numbers("advance_lowers_demand_left")[0])
        );
        Close(1253.0423947829331, run.Numbers("profit_bound")[0], 1e-12);
        Says(Call($"audit {PaperFlags}").Output, "Certified", "α1 ≥ λ·d1·P");
        Assert.Equal(1, Call($"audit {PaperFlags} --advance-sensitivity 0").Exit);
        Says(
            Call($"audit {PaperFlags} --price 30 --payment-days 30 --cycle-days 200").Output,
            "earns 5.02 a year less than the proved bound of 1253.04"
        );
        Refused(Call($"audit {PaperFlags} --price 30"), "cycle_days is missing");
    }

    [Theory]
    [InlineData("profit")]
    [InlineData("payment_days")]
    [InlineData("gain")]
    public void CheckCatchesAMillionthAndPassesAnotherProcessor(string result)
    {
        string saved = Call($"solve \"{Example("catalogue.csv")}\" --format json").Output;
        Assert.Equal(0, Call("check -", Changed(saved, 0, result, 1 + 1e-13)).Exit);
        Run run = Call("check - --format json", Changed(saved, 0, result, 1 + 1e-6));
        Assert.Equal((1, "Espresso beans", result), (run.Exit, Assert.Single(run.Texts("id")), run.Texts("result")[0]));
        Close(1e-6, run.Numbers("relative_difference")[0], 1e-5);
        Close(1 + 1e-6, run.Numbers("old")[0] / run.Numbers("new")[0], 1e-12);
        Assert.Equal(0, Call("check - --tolerance 1e-5", Changed(saved, 0, result, 1 + 1e-6)).Exit);
    }

    [Fact]
    public void CheckReadsAnotherSystemsResultsAndFailsWithNothingToCompare()
    {
        string columns = string.Concat(
            from result in "status regime payment_days price cycle_days profit".Split(' ')
            select $" --column {result}=expected_{result}"
        );
        Assert.Equal(0, Call($"check -{columns}", ReferenceRow.Text("optima")).Exit);
        Says(Call($"check - {PaperFlags}", "id,Status,Regime\na,Optimal,cash\n").Output, "regime  cash  credit");
        string evaluated = Call(
            $"evaluate {PaperFlags} --price 41 --payment-days 73 --cycle-days 146 --format csv"
        ).Output;
        Assert.All(
            [ReferenceRow.Text("optima"), "id,status\n", "id,status,unit_cost\na,invalid,-1\n", "[]", evaluated],
            file =>
            {
                Run run = Call($"check - {PaperFlags}", file);
                Assert.Equal(1, run.Exit);
                Says(run.Error, "nothing to compare");
            }
        );
    }

    [Fact]
    public void SweepCoversAGridAndLocatesTheSwitch()
    {
        Run one = Call($"sweep {PaperFlags} --vary credit_sensitivity=0.2:0.22:0.01 --format json");
        Assert.Equal(["advance", "credit", "credit"], one.Texts("regime").AsEnumerable());
        Says(one.Error, "credit_sensitivity = 0.207424", "from advance to credit");

        Run two = Call($"sweep {PaperFlags} --vary holding_rate=20%,-1 --vary payment_days=-30:30:30 --format json");
        Assert.Equal([-30, 0, 30, null, null, null], two.Numbers("payment_days"));
        Close(1249.91, two.Numbers("profit")[1], 1e-7);
        Says(two.Texts("note")[3]!, "holding_rate \"-1\" must be above 0");
        Assert.Equal(0, Call("check -", two.Output).Exit);
        Refused(Call($"sweep {PaperFlags} --vary unit_cost=1:2:1e-9"), "1,000,000");
        Refused(Call($"sweep {PaperFlags}"), "--vary");
        Refused(Call($"sweep {PaperFlags} --vary interest_basis=half,full"), "cannot be varied");
    }

    [Fact]
    public void ASweptListNeverSplitsANumber()
    {
        Assert.Equal(
            [9.5, 10.5],
            Call($"sweep {PaperFlags} --vary unit_cost=9,50;10,50 --format json").Numbers("unit_cost")
        );
        Refused(Call($"sweep {AllButCost} --vary unit_cost=9,50,10,50 --decimal comma"), "semicolons");
        Refused(Call($"sweep {PaperFlags} --vary market_size=1,000,2,000"), "semicolons");
    }

    [Fact]
    public void BreakEvenGivesARowForEachTermWithoutAnySensitivity()
    {
        const string command =
            $"break-even --unit-cost 10 {AllButCost} --payment-days \"30 60 -30\" --interest-rate 2%";
        Run run = Call($"{command} --default-risk 0.125 --format json");
        Assert.Equal(
            [0.0172136, 0.0348188, -0.0012594],
            run.Numbers("sales_change").Select(change => Math.Round(change ?? 0, 7))
        );
        Says(
            Call($"{command} --default-risk 0.125 --max-credit-days 30").Output,
            "more than 1.72%",
            "longer than max_credit_days"
        );
        Refused(Call(command), "default_risk is missing");
    }

    [Fact]
    public void FitDemandFeedsSolveAndNamesReturns()
    {
        Random random = new(3);
        IEnumerable<string> rows = Histories
            .Sales(random, 400)
            .Select(week =>
                FormattableString.Invariant(
                    $"a,{week.Price},{week.Quantity},{week.PaymentDays},{week.Controls![0]},6\nb,5,{week.Quantity},0,0,3"
                )
            );
        string history = $"id,price,quantity,payment_days,Promo,unit_cost\na,9,-4,0,0,6\n{string.Join('\n', rows)}\n";
        Run fit = Call("fit demand - --period-days 7 --control promo --format json", history);
        Assert.Equal((1, "fitted", "refused"), (fit.Exit, fit.Texts("fit_status")[0], fit.Texts("fit_status")[1]));
        Close(
            Histories.PriceSensitivity,
            fit.Numbers("price_sensitivity")[0],
            0,
            3 * fit.Numbers("price_sensitivity_se")[0] ?? 0
        );
        Assert.Equal(
            (400, 90, null),
            (fit.Numbers("observations")[0], fit.Numbers("max_credit_days")[0], fit.Numbers("market_size")[1])
        );
        Says(fit.Texts("fit_note")[0]!, "line 2: quantity \"-4\"");
        Says(fit.Error, "not an experiment");

        Run solved = Call(
            "solve - --order-cost 50 --holding-rate 25% --interest-rate 8% --default-risk 0.1 --format json",
            fit.Output
        );
        Assert.Equal((90, "invalid"), (solved.Numbers("payment_days")[0], solved.Texts("status")[1]));
        Says(solved.Texts("note")[1]!, "the fit was refused", "never varied");
        Says(
            Call($"solve - {PaperFlags}", "fit_status,fit_note\nuncertain,the slope is weak\n").Output,
            "The fit was uncertain: the slope is weak."
        );
        Refused(Call("fit demand -", history), "--period-days");
    }

    [Theory]
    [InlineData("payment_days,defaulted\n73,yes\n73,No\n73,0\n73,FALSE\n0,no\n")]
    [InlineData("payment_days,amount,written_off\n73,100,100\n73,200,0\n73,100,0\n-5,1,0\n")]
    public void FitDefaultsReadsOutcomesOrAmounts(string invoices)
    {
        Run run = Call("fit defaults - --format json", invoices);
        Close(-5 * Math.Log(0.75), run.Numbers("default_risk")[0], 1e-10);
        Assert.Equal((0, 1), (run.Exit, run.Numbers("set_aside")[0]));
        Says(Call("fit defaults -", invoices).Output, "observed  fitted", "25%     25%");
    }

    private static string Changed(string json, int row, string column, double factor)
    {
        JsonNode rows = JsonNode.Parse(json)!;
        rows[row]![column] = rows[row]![column]!.GetValue<double>() * factor;
        return rows.ToJsonString();
    }
}
