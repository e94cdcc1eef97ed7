using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class SolveTests
{
    [Fact]
    public void OneProductGetsAnAnswerInWordsAndTheRegimesSideBySide()
    {
        Run run = Call($"solve {PaperFlags}");
        Assert.Equal((0, ""), (run.Exit, run.Error));
        Says(
            run.Output,
            "Offer 211 days' credit at 31.52; order 46 units every 239 days.",
            "1249.92  1249.91  1253.04"
        );
    }

    [Theory]
    [InlineData("optima", 1e-10)]
    [InlineData("limited-optima", 1e-8)]
    public void TheReferenceFilesAgreeEndToEnd(string name, double tolerance)
    {
        Run run = Call("solve - --format json", ReferenceRow.Text(name));
        Assert.Equal(0, run.Exit);
        Assert.Equal(run.Texts("expected_status"), run.Texts("status"));
        double?[] profits = run.Numbers("profit");
        Assert.All(name == "optima" ? ReferenceRow.Optima : ReferenceRow.Limited, (row, at) =>
            Close(row["expected_profit"] ?? -1, profits[at] ?? -1, tolerance)
        );
    }

    [Fact]
    public void ABadRowNamesItsLineColumnValueAndCureAndTheOthersAreSolved()
    {
        Run run = Call(
            $"solve - {AllButCost} --column unit_cost=Cost --format json",
            "id,Cost\na,10\nb,-3\n\nc,#N/A\nd,\n"
        );
        Assert.Equal(1, run.Exit);
        Assert.Equal(["optimal", "invalid", "invalid", "invalid"], run.Texts("status").AsEnumerable());
        Assert.Equal(
            "line 3: unit_cost \"-3\" in column \"Cost\" must be above 0; give what one unit costs you, such as 10",
            run.Texts("note")[1]
        );
        Says(run.Texts("note")[2]!, "line 5", "#N/A", "is not a number");
        Assert.Null(run.Numbers("profit")[1]);
        Says(run.Error, "3 invalid: b, c, d");
    }

    [Fact]
    public void AFlagFillsAnEmptyCellAndAnInputThatFewRowsNeedSpoilsOnlyThem()
    {
        Run run = Call(
            $"solve - {AllButCost} --unit-cost 12 --format json",
            "unit_cost,credit_sensitivity\n10,0.2\n,\n9,\n,0\n"
        );
        Assert.Equal([10, 9, 12], run.Numbers("unit_cost"));
        Assert.Equal(["invalid", "optimal", "invalid"], run.Texts("status").AsEnumerable());
        Says(run.Texts("note")[0]!, "interest_rate is missing", "default_risk is missing");
        Says(run.Texts("note")[1]!, "advance is not offered", "credit is not offered");
    }

    [Theory]
    [InlineData("--market-size 0.5", "unprofitable", "do not stock", 0)]
    [InlineData("--advance-sensitivity 0.01", "unbounded", "set max_advance_days", 0)]
    [InlineData("--interest-rate 0 --default-risk 0", "unbounded", "set max_credit_days", 0)]
    [InlineData(
        "--min-order-quantity 50 --max-cycle-days 30 --max-demand 99 --min-price 1",
        "infeasible",
        "together: min_order_quantity, max_cycle_days, max_demand;",
        0
    )]
    [InlineData("--credit-sensitivity 0.4", "optimal", "over a year", 0)]
    [InlineData("--credit-sensitivity 500", "invalid", "beyond the range of a double", 1)]
    [InlineData("--min-price 5 --max-price 4", "invalid", "is above max_price", 1)]
    [InlineData("--holding-rate 30%", "invalid", "disagrees with holding_rate", 1)]
    [InlineData("--interest-rate 8", "invalid", "write 8%", 1)]
    [InlineData("--unit-cost 8%", "invalid", "not a percentage", 1)]
    [InlineData("--unit-cost NaN", "invalid", "not a number", 1)]
    [InlineData("--interest-basis some", "invalid", "half or full", 1)]
    public void EachStatusComesWithItsCauseAndCure(string flags, string status, string note, int exit)
    {
        Run run = Call($"solve {PaperFlags} {flags} --format json");
        Assert.Equal((status, exit), (run.Texts("status")[0], run.Exit));
        Says(run.Texts("note")[0]!, note);
        Assert.Equal(status == "optimal", run.Numbers("profit")[0].HasValue);
    }

    [Fact]
    public void LimitsShowTheirCostAndAMenuListsEveryTerm()
    {
        const string command = $"solve {PaperFlags} --allowed-payment-days \"-30 30 60\" --current-price 20";
        Printed printed = new(PaperInputs);
        double cycle = Enumerable
            .Range(0, 30)
            .Aggregate(1.0, (years, _) => printed.Eq17(60 / 365.0, printed.Eq26(60 / 365.0, years)));
        double cost = 1253.0423947829331 - printed.Eq11(60 / 365.0, printed.Eq26(60 / 365.0, cycle), cycle);
        Says(
            Call(command).Output,
            "Offer 60 days' credit",
            FormattableString.Invariant($"allowed_payment_days costs {cost:F2} a year"),
            "-30        1249.91       30.93"
        );
        Run run = Call($"{command} --format json");
        Assert.Equal(("allowed_payment_days", null), (run.Texts("binding_limits")[0], run.Numbers("cash_profit")[0]));
        Close((3000 / Math.E) - Math.Sqrt(36_000 / Math.E), run.Numbers("profit")[0] - run.Numbers("gain")[0], 1e-12);
    }

    [Fact]
    public void AResultFileSolvesAgainByItselfAndKeepsWhatClashes()
    {
        const string file = "Code;Cost;price;unit_cost;Note\n007;10,5;99;old;=1+1\n";
        Run first = Call(
            $"solve - {AllButCost} --column id=Code --column unit_cost=Cost --interest-rate 150% "
                + "--advance-loss-30d 20% --allowed-payment-days \"-30 0 30\" --format csv",
            file
        );
        Says(
            first.Output,
            "Code,Cost,input_price,input_unit_cost,input_note,id,unit_cost,",
            "007,\"10,5\",99,old,'=1+1,007,10.5,",
            ",150%,0.2,'-30 0 30,optimal,"
        );
        Run second = Call("solve - --format json", first.Output);
        Assert.Equal(
            ("007", "=1+1", "99"),
            (second.Texts("id")[0], second.Texts("input_note")[0], second.Texts("input_price")[0])
        );
        Assert.Equal(second.Texts("input_profit")[0], second.Rows[0].GetProperty("profit").GetRawText());
        Assert.Equal(0, Call("check -", first.Output).Exit);
    }

    [Fact]
    public void AScreenGetsTheFirstRowsAndNoEscapeCode()
    {
        string file = "id\n" + string.Concat(Enumerable.Range(0, 100).Select(row => $"\u001b[31m[red]{row}\n"));
        Run run = Call($"solve - {PaperFlags}", file, screen: true);
        Says(run.Output, "\\u001b[31m[red]24 ", "75 more rows");
        Assert.All(["table", "csv", "json"], format =>
            Assert.DoesNotContain('\u001b', Call($"solve - {PaperFlags} --format {format}", file, screen: true).Output)
        );
        Assert.DoesNotContain('\u001b', Call($"solve - {AllButCost} --column unit_cost=id", file).Error);
        Assert.Equal(101, Call($"solve - {PaperFlags}", file).Output.Count(c => c == '\n'));
    }

    [Theory]
    [InlineData("", "name a command")]
    [InlineData("slove", "did you mean solve")]
    [InlineData("solve --unit-cst 3", "did you mean --unit-cost")]
    [InlineData("solve --unit-cost", "--unit-cost")]
    [InlineData("solve --max-price --unit-cost 10", "--max-price needs a value")]
    [InlineData("solve - --set elasticity", "must be input=value")]
    [InlineData("solve - --where Nmae=a", "the nearest heading is \"Name\"")]
    [InlineData("solve a.csv b.csv", "one word too many")]
    [InlineData("solve", "unit_cost is missing")]
    [InlineData("solve no-such.csv", "there is no file")]
    [InlineData("solve .", "is a folder")]
    [InlineData("solve - --column cost=x", "did you mean unit_cost")]
    [InlineData("solve - --column unit_cost=Kost", "the nearest heading is \"Cost\"")]
    [InlineData($"solve - {AllButCost}", "--column unit_cost=Cost")]
    [InlineData("solve - --holding-rate 25", "write 25%")]
    [InlineData("solve - --format yaml", "table, csv or json")]
    [InlineData("solve - --output x.pdf", "gives no format")]
    [InlineData("solve - --output x.csv --format json", "disagrees")]
    [InlineData($"solve {PaperFlags} --output no/such/x.csv", "folder does not exist")]
    [InlineData("check", "needs a file")]
    public void ACommandThatCannotBeUsedSaysWhy(string command, string cause) =>
        Refused(Call(command, "Name,Cost\na,1\n"), cause);
}
