using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Histories in several files, and --join.</summary>
public sealed class SeveralFilesTests : IDisposable
{
    private const string Fit = "--period day --format json";
    private const string Head = "id,date,quantity,price\n";
    private const string Lines = $"{Head}a,2024-01-15,2,10\nb,2024-01-15,2,20\n";

    private readonly Scratch scratch = new();

    private string Folder => $"\"{scratch.Folder.FullName}\"";

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AFileForEachDayGivesTheFitOfTheWhole()
    {
        string[] lines = File.ReadAllLines(Example("simulated-order-lines.csv"));
        int date = Array.FindIndex(lines[0].Split(','), heading => Tables.Headings.Key(heading) == "date");
        foreach (
            (int at, IGrouping<string, string> day) in lines.Skip(1).GroupBy(line => line.Split(',')[date]).Index()
        )
        {
            // Every other file has its columns the other way round.
            IEnumerable<string[]> rows = day.Prepend(lines[0]).Select(line => line.Split(','));
            Saved(
                $"{at:D4}.csv",
                string.Join('\n', rows.Select(cells => string.Join(',', at % 2 == 0 ? cells : cells.Reverse())))
            );
        }

        const string Flags = "--period week --column id=Item --pool --format csv";
        Run whole = Call($"fit demand \"{Example("simulated-order-lines.csv")}\" {Flags}");
        Assert.Equal(0, whole.Exit);
        Assert.Equal(whole, Call($"fit demand {Folder} {Flags}"));
    }

    [Fact]
    public void EachFileHasItsOwnDecimalMarkOrThatOfItsKind()
    {
        Saved("1.csv", $"{Head}a,2024-01-15,2,\"1,250\"\nb,2024-01-15,2,2.5\n");
        Saved("2.csv", "id;date;quantity;price\nc;2024-01-15;2;2,5\n");
        Saved("3.csv", "id;date;quantity;price\nd;2024-01-15;2;1,250\n");
        Assert.Equal([1250, 2.5, 2.5, 1.25], Call($"fit demand {Folder} {Fit}").Numbers("current_price"));
    }

    [Theory]
    [InlineData("a,2024-01-15,2,10", true)]
    [InlineData("a,15 Jan 2024,2.0,10.00", true)]
    [InlineData("a,2024-01-15,3,10", false)]
    [InlineData("a,2024-01-16,2,10", false)]
    public void ALineThatTwoExportsHoldIsWarnedOf(string line, bool warns)
    {
        Run apart = Call($"fit demand {Saved("1.csv", Lines)} {Saved("2.csv", Head + line)} {Fit}");
        Run pasted = Call($"fit demand - {Fit}", $"{Lines}\uFEFF{Head}{line}");
        Assert.Equal((0, apart.Output), (pasted.Exit, pasted.Output));
        Assert.All([apart, pasted], run =>
            Assert.Equal(warns, run.Error.Contains("counted twice", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void AnInvoiceThatWasPaidBetweenTwoExportsIsWarnedOf()
    {
        const string Open = "invoice_date,due_date,amount,paid_date\n2024-01-01,2024-01-31,90,";
        Says(Call($"fit defaults {Saved("1.csv", Open)} {Saved("2.csv", Open + "2024-02-02")}").Error, "counted twice");
    }

    [Fact]
    public void WhatIsWrongIsNamedWithItsFile()
    {
        string first = Saved("1.csv", Lines);
        Says(
            Call($"fit demand {first} {Saved("2.csv", $"{Head}a,2024-01-16,two,10")} {Fit}").Error,
            $"line 2 of {scratch["2.csv"]}"
        );
        Refused(
            Call($"fit demand {first} {Saved("2.csv", "id,unit_cost\na,1")} {Fit}"),
            "2.csv has no column \"date\""
        );
        Refused(Call($"fit demand {first} {Saved("2.csv", Lines)} --period day --output {first}"), "would replace");
        Refused(Call($"fit demand - {Fit}", $"{Lines}id,date,price,quantity\n"), "another order");
    }

    [Fact]
    public void JoinedInputsReachThePlan()
    {
        string orders = Saved("orders.csv", "No,date,Status\n1,2024-01-15,paid\n2,2024-01-15,void\n");
        string costs = Saved(
            "costs.csv",
            "SKU;Unit cost;Vendor;Supplier order cost;max_price\na;4,5;Acme;30;9,5\nb;1.200;Bolt;x;25\n"
        );
        Run fitted = Call(
            $"fit demand - {Fit} --join {orders} --on Order=No --join {costs} --on id=SKU --where Status=paid --column supplier=Vendor",
            "Order,id,quantity,price\n1,a,2,10\n1,b,2,20.5\n2,c,2,20\n"
        );
        Assert.Equal([4.5, 1200], fitted.Numbers("unit_cost"));
        Assert.Equal(["Acme", "Bolt"], fitted.Texts("supplier").AsEnumerable());
        Assert.Equal([9.5, 25], fitted.Numbers("max_price"));
        Run plan = Call("plan - --order-cost 1 --holding-rate 25% --elasticity -2 --format json", fitted.Output);
        Assert.Equal(["optimal", "invalid"], plan.Texts("status").AsEnumerable());
    }

    [Fact]
    public void AJoinedLimitCountsWhereItIsTighterThanTheFits()
    {
        string limits = Saved("limits.csv", "id,min_price,max_price,elasticity\nTea,10,99,-3\n");
        Run run = Call($"fit demand {Fault("clean.csv")} --period week --format json --join {limits}");
        Assert.Equal(
            (10, 12, null),
            (run.Numbers("min_price")[0], run.Numbers("max_price")[0], run.Numbers("elasticity")[0])
        );
        Assert.Equal([99], run.Numbers("input_max_price"));
    }

    [Fact]
    public void AnInputThatDiffersBetweenAProductsLinesIsNotHandedOn()
    {
        string days = Saved("days.csv", "date,supplier\n2024-01-15,Acme\n2024-01-16,Bolt\n");
        Run run = Call($"fit demand - {Fit} --join {days} --on date", $"{Lines}a,2024-01-16,2,10\n");
        Assert.Equal<string?>([null, "Acme"], run.Texts("supplier").AsEnumerable());
        Says(run.Error, "supplier is not handed on");
    }

    [Fact]
    public void AJoinedListPriceDoesNotReplaceWhatWasPaid() =>
        Assert.Equal(
            [9],
            Call(
                    $"fit demand - {Fit} --join {Saved("p.csv", "id,price\na,12\n")}",
                    "id,date,quantity,amount\na,2024-01-15,2,18\n"
                )
                .Numbers("current_price")
        );

    [Fact]
    public void AJoinFillsEmptyCellsAndNamesWhatItMisses()
    {
        string command =
            $"solve - {AllButCost} --format json --join {Saved("costs.csv", "id,unit_cost\na,4\nb,5\nb,5.0\n")}";
        const string Own = "id,unit_cost\na,\nb,6\nc,7\n";
        Run run = Call(command, Own);
        Assert.Equal([4, 6, 7], run.Numbers("unit_cost"));
        Says(run.Error, "no match for 1 row", "\"c\"", "--column unit_cost=costs.unit_cost");
        Assert.Equal([4, 5, null], Call($"{command} --column unit_cost=costs.unit_cost", Own).Numbers("unit_cost"));
    }

    [Theory]
    [InlineData("id,unit_cost\na,4\na,5\n", "", "\"4\" on line 2 and \"5\" on line 3")]
    [InlineData("SKU,unit_cost\na,4\n", "", "--on \"id=HEADING\"")]
    [InlineData("id,unit_cost\na,4\n", "--on Cod", "there is no column \"Cod\"")]
    [InlineData("id;unit_cost\na;1,250\n", "", "costs.csv: \"1,250\"")]
    [InlineData("id,unit_cost\na,4\n", "--output COSTS", "would replace")]
    public void AJoinThatCannotWorkIsRefused(string costs, string flags, string cause)
    {
        string path = Saved("costs.csv", costs);
        Refused(
            Call(
                $"solve - {AllButCost} --join {path} {flags.Replace("COSTS", path, StringComparison.Ordinal)}",
                "id,size\na,2.5\n"
            ),
            cause
        );
    }

    [Fact]
    public void SavedJoinsKeepTheirKeysAndTypedOnesReplaceThem()
    {
        string bySize = Saved("sizes.csv", "Code,size,unit_cost\na,S,4\na,L,5\n");
        string settings = Saved(
            "settings.txt",
            $"--join {bySize}\n--on id=Code\n--on size\n--recode defaulted=2:yes\n"
        );
        string command = $"solve - {AllButCost} --format json --settings {settings}";
        Assert.Equal([5], Call(command, "id,size\na,L\n").Numbers("unit_cost"));
        Assert.Equal(
            [6],
            Call($"{command} --join {Saved("c.csv", "id,unit_cost\na,6\n")}", "id,size\na,L\n").Numbers("unit_cost")
        );
    }

    private string Saved(string name, string text)
    {
        File.WriteAllText(scratch[name], text);
        return $"\"{scratch[name]}\"";
    }
}
