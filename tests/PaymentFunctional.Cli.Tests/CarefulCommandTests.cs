using System.Globalization;
using System.Text.RegularExpressions;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class CarefulCommandTests
{
    private const string Flags =
        "--order-cost 50 --holding-rate 25% --current-price 20 --current-demand 1000 --min-chance 70%";

    private const string Guesses = "--range elasticity=-4:-1.5 --range credit_lift_30d=0:10%";

    /// <summary>The first is surely too cheap, and the second a little too dear at face value.</summary>
    private const string Rows =
        "id,unit_cost,elasticity,elasticity_se,max_price_change\nsure,15,-2,0.1,5%\nunsure,10,-2.15,0.8,\n";

    [Theory]
    [InlineData("solve")]
    [InlineData("plan")]
    public void EachRowThatIsHeldBackSaysSo(string command)
    {
        Run run = Call($"{command} - {Flags} --format json", Rows);

        Assert.Equal([21, 20], run.Numbers("price").AsEnumerable());
        Assert.Equal([null, "price"], run.Texts("held_back").AsEnumerable());
        Assert.Equal(0, run.Numbers("gain")[1]);
        Says(run.Texts("note")[1]!, "held back: 19.");
        Assert.DoesNotContain(
            "held_back",
            Call($"{command} - {Flags[..^16]} --odds --format json", Rows).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void TheCareIsNoBindingLimitAndASavedAnswerIsCheckedWithIt()
    {
        Run saved = Call($"solve - {Flags} --format json", Rows);

        Assert.Equal(
            ["max_price_change", null],
            saved.Texts("binding_limits").Select(names => names is "" ? null : names)
        );
        Says(Call("check -", saved.Output).Error, "holds careful advice");
        Says(Call("check - --min-chance 70%", saved.Output).Error, "no drift in 2 rows");
    }

    [Fact]
    public void AdviceToChangeNothingIsPlain()
    {
        using Scratch scratch = new();
        Call($"report - {Flags} --where id=unsure --output \"{scratch["page.html"]}\"", Rows + "unsure,10,-2.1,0.8,\n");

        Assert.StartsWith(
            "Change nothing",
            Call($"plan - {Flags} --where id=unsure", Rows).Output,
            StringComparison.Ordinal
        );
        Says(File.ReadAllText(scratch["page.html"]), "Change nothing", "For 2 products, the price moves less");
    }

    /// <summary>The terms view has 307.07 between net 30 and net 60, and 17,336 between their working capitals.</summary>
    [Fact]
    public void ThePlanLeadsWithWhatEarnsMostAndPricesTheTermsByThemselves()
    {
        string plan = $"plan \"{Example("business.csv")}\"";
        Run terms = Call($"{plan} --view terms --format json");
        double? gain = terms.Numbers("profit")[4] - terms.Numbers("profit")[2];
        double? cash = terms.Numbers("working_capital")[4] - terms.Numbers("working_capital")[2];
        string told = Call($"{plan} --range credit_lift_30d=0:10%").Output;

        Assert.StartsWith("Raise 4 prices and cut 1.", told, StringComparison.Ordinal);
        Says(
            told,
            $"The move to net 60 adds {gain:N0} a year, with {cash:N0} more cash tied up. The chance that it adds anything is 5"
        );
        Says(
            Call($"{plan} --range credit_lift_30d=0:10% --min-chance 70%").Output,
            "Keep net 30",
            "If your estimates are exactly right, net 60 would earn"
        );
    }

    [Fact]
    public void AChanceThatCannotBeUsedSaysWhy()
    {
        Refused(Call($"solve - {Flags} --min-chance 170%", Rows), "min_chance", "100%");
        Refused(Call($"solve {Flags} --unit-cost 10 --elasticity -3"), "--min-chance has nothing to draw");
    }

    [Theory]
    [InlineData("plan", "--range elasticity=-4:-1.5")]
    [InlineData("solve", "--range elasticity=-4:-1.5")]
    [InlineData("credit", "--yearly-sales 50000 --margin 35% --range margin=30%:40%")]
    public void OddsThatTakeTheResponseToNewTermsAsCertainSaySo(string command, string flags)
    {
        const string warning = "the odds take their effect on sales as certain";
        string call = $"{command} \"{Example("business.csv")}\" {flags} --format json";

        Says(Call(call).Error, warning, "--range credit_lift_30d");
        Assert.DoesNotContain(warning, Call($"{call} --range credit_lift_30d=0:10%").Error, StringComparison.Ordinal);
        Assert.DoesNotContain(
            warning,
            Call($"{call} --set \"allowed_payment_terms=net 30\"").Error,
            StringComparison.Ordinal
        );
    }

    /// <summary>Prices end in whole units and may not move, so the first product has no price to take.</summary>
    [Fact]
    public void AProductThatItsLimitsRuleOutIsNamedAndCarefulAdviceKeepsIt()
    {
        const string rows = "id,current_price\noff,20.50\non,20\n";
        const string plan =
            "plan - --unit-cost 10 --order-cost 50 --holding-rate 25% --current-demand 1000 --elasticity -2.5 "
            + "--price-step 1 --max-price-change 0 --format json";
        Run careful = Call($"{plan} --range elasticity=-4:-1.5 --min-chance 70%", rows);

        Says(Call(plan, rows).Error, "drops off only because no policy meets the limits");
        Assert.Equal([20.5, 20], careful.Numbers("price").AsEnumerable());
        Says(careful.Texts("note")[0]!, "it would be dropped, but it pays at today's price");
        Assert.DoesNotContain("drops off", careful.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void ANewPriceWithLessThanTheMinimumChanceSaysWhy()
    {
        Run run = Call($"plan \"{Example("business.csv")}\" {Guesses} --min-chance 70% --format json");

        Assert.Equal(
            run.Numbers("chance_of_gain").Select(chance => chance is > 0 and < 0.7),
            run.Texts("note").Select(note => note!.Contains("count deliveries every", StringComparison.Ordinal))
        );
        Says(run.Output, "every 66 days instead of 63");
    }

    [Fact]
    public void AGainThatNoDrawMovesIsNotGivenARange() =>
        Says(
            PlanOfTheExample("--set max_price_change=0 --range elasticity=-4:-1.5"),
            "None of the uncertain inputs moves this gain."
        );

    [Fact]
    public void OddsThatTakeTheElasticityAsCertainSaySoAndNameNothingToMeasure()
    {
        string told = PlanOfTheExample(
            "--range credit_lift_30d=0:10% --min-chance 90% --set \"allowed_payment_terms=net 30\""
        );

        Says(told, "the odds take the elasticity as certain", "Nine times in ten");
        Assert.DoesNotContain("Measure", told, StringComparison.Ordinal);
    }

    /// <summary>One price is likely enough to pay on the new terms, and not on today's.</summary>
    [Fact]
    public void TheStepsOfACarefulPlanAddUpToItsGain()
    {
        string told = PlanOfTheExample("--range elasticity=-4:-1.5 --min-chance 90%");

        double[] parts = Amounts(@"(?:alone bring|net 60 adds) (\S+)");

        // Each of the three is rounded to a whole amount.
        Assert.Equal(2, parts.Length);
        Close(Amounts(@"(\S+) more a year than today").Single(), parts.Sum(), 0, 1);

        double[] Amounts(string pattern) =>
            [
                .. Regex
                    .Matches(told, pattern)
                    .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
            ];
    }

    [Fact]
    public void APlanThatOnlyDropsAProductLeadsWithThat() =>
        Assert.StartsWith(
            "Keep today's prices, and net 30, but drop Siphon brewer.",
            PlanOfTheExample($"{Guesses} --min-chance 90%"),
            StringComparison.Ordinal
        );

    [Fact]
    public void UnderACapACarefulPlanClaimsNoMoreThanItHas() =>
        Says(
            PlanOfTheExample(
                $"{Guesses} --min-chance 70% --max-working-capital 20000 --set \"allowed_payment_terms=net 30\""
            ),
            "on these terms and at careful prices, no plan within the cap earns",
            "chance of beating today is under the 70% that you asked for"
        );

    [Fact]
    public void ACarefulReportCertifiesAndComparesWithinTheSellersOwnLimits()
    {
        using Scratch scratch = new();
        string product = $"\"{Example("espresso.csv")}\" --max-credit-days 60";
        string best = Tables.Display.Money(Call($"solve {product} --format json").Numbers("profit")[0]);
        Call($"report {product} {Guesses} --min-chance 80% --output \"{scratch["page.html"]}\"");

        Says(
            File.ReadAllText(scratch["page.html"]),
            "Held back: 60 days",
            "The rest of this page takes your estimates as exactly right",
            $"earns more than {best} a year",
            "credit pays if it raises sales"
        );
    }

    private static string PlanOfTheExample(string flags) => Call($"plan \"{Example("business.csv")}\" {flags}").Output;
}
