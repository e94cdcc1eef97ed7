using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class OddsCommandTests
{
    private const string Flags =
        "--unit-cost 10 --order-cost 50 --holding-rate 25% --current-price 20 --current-demand 1000";
    private const string Rows = "id,elasticity,elasticity_se\na,-3,0.5\nb,-2.5,0.4\nc,-3,\n";

    [Fact]
    public void ARowsOddsDoNotDependOnItsNeighbours()
    {
        const string command = $"solve - {Flags} --odds --range unit_cost=9:11 --format json";
        Run all = Call(command, Rows);
        Assert.Equal(all.Rows[1].GetRawText(), Call($"{command} --where id=b", Rows).Rows[0].GetRawText());
        Assert.Equal(["elasticity", "elasticity", "unit_cost"], all.Texts("matters_most").AsEnumerable());
        Assert.InRange(all.Numbers("gain")[0] ?? 0, all.Numbers("gain_low")[0] ?? 0, all.Numbers("gain_high")[0] ?? 0);
        Assert.Null(Call($"solve - {Flags} --odds --format json", Rows).Numbers("chance_of_gain")[2]);
    }

    [Fact]
    public void EveryViewTellsTheOdds()
    {
        Says(
            Call($"solve {Flags} --elasticity -3 --range elasticity=-4:-2").Output,
            "Nine times in ten",
            "How sales answer to price matters most"
        );
        Says(Call($"plan - {Flags} --odds", Rows).Output, "Nine times in ten", "chance\n");
        Assert.InRange(
            Call($"plan - {Flags} --odds --view summary --format json", Rows).Numbers("chance_of_gain")[0] ?? 0,
            0.9,
            1
        );
        using Scratch scratch = new();
        Assert.All(["plan", "report"], command =>
        {
            Call($"{command} - {Flags} --odds --output \"{scratch["page.html"]}\"", Rows);
            Says(File.ReadAllText(scratch["page.html"]), "Nine times in ten", ">chance<");
        });
    }

    [Fact]
    public void OddsThatCannotBeGivenSayWhy()
    {
        Refused(Call($"solve {Flags} --elasticity -5 --range elasticity=-4:-2"), "outside its range");
        Refused(Call($"solve {Flags} --elasticity -3 --odds"), "nothing to draw");
        Refused(Call($"solve {Flags} --elasticity -3 --range holding_cost=1:3"), "needs a value of holding_cost");
        Refused(Call($"solve {PaperFlags} --range unit_cost=9:11"), "without today's price there is no gain");
        Refused(Call($"solve {PaperFlags} --range market_size=200:400"), "cannot be drawn");
        Says(
            Call($"solve - {PaperFlags} --range unit_cost=9:11 --format json", "id,current_price\na,30\nb,\n")
                .Texts("note")[1]!,
            "no gain to give the odds of"
        );
        Says(
            Call($"solve - {Flags} --range elasticity=-2.8:-2 --format json", Rows).Texts("note")[0]!,
            "line 2",
            "outside its range"
        );
    }
}
