using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>The design of a trial, and its way into a shop.</summary>
public sealed class TrialCommandTests : IDisposable
{
    private const string Products = """
        id,name,unit_cost,current_price,current_demand,demand_variability
        007,Tea <b>,10,20,5200,0.2
        B,Coffee,6,10,2600,0.2
        """;

    private const string Trial = "trial - --order-cost 1e-9 --holding-rate 25% --elasticity -2.5 --start 2026-01-05";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ItSaysWhatItCostsHowCloselyItMeasuresAndWhatWouldBeEnough()
    {
        // Half of 84 days at 7% up, and half at 7% down. The slope's error is 0.2/√(24·0.07²), and 1.645 of those is 0.96.
        double cost = -((5200 * Gain(20, 10)) + (2600 * Gain(10, 6))) * 84 / 365;
        Run run = Call($"{Trial} --format json", Products);
        Says(
            run.Error,
            $"cost about {cost:F0}, once",
            "within 1.0",
            "too small to tell",
            "within 0.5",
            "--weeks 48, or --step 14%"
        );
        Assert.Equal(
            ["id", "name", "spell", "first_day", "last_day", "current_price", "price"],
            run.Rows[0].EnumerateObject().Select(cell => cell.Name)
        );
        Assert.Equal(["2026-01-25", "2026-02-15", "2026-03-08", "2026-03-29", null], run.Texts("last_day").Distinct());
        Assert.DoesNotContain("too small", Call($"{Trial} --weeks 48", Products).Output, StringComparison.Ordinal);

        static double Gain(double price, double unitCost) =>
            new[] { 0.07, -0.07 }.Average(step =>
                (Math.Exp(-2.5 * step) * ((price * (1 + step)) - unitCost)) - (price - unitCost)
            );
    }

    [Fact]
    public void ItSaysAtWhichElasticityTheAdviceWouldLose()
    {
        // From 20 to 22 at a cost of 15 pays while exp(0.1·e) is under 7/5, which is up to e = 3.365.
        const string one = "id,unit_cost,current_price,current_demand,demand_variability\nA,15,20,5200,0.05";
        Says(
            Call($"{Trial} --max-price-change 10%", one).Output,
            "would lose money at an elasticity of 3.4. So the trial could change the advice"
        );
        Says(Call($"{Trial} --max-price-change 10% --set unit_cost=18", one).Output, "unlikely to overturn");
    }

    [Fact]
    public void ApplyMakesEachSpellsPriceFileAndTheLastRestoresTheExport()
    {
        const string export = "id,price\n007,20.00\nB,10.00\nC,3.00\n";
        File.WriteAllText(scratch["0.csv"], export);
        Call($"{Trial} --output \"{scratch["trial.csv"]}\"", Products);
        Refused(Apply(1, ""), "is a trial", "--where spell=1");
        Assert.All(Enumerable.Range(1, 5), spell => Assert.Equal(0, Apply(spell, $"--where spell={spell}").Exit));

        string[] both = ["id,price\n007,18.60\nB,10.70\nC,3.00\n", "id,price\n007,21.40\nB,9.30\nC,3.00\n"];
        Assert.Equal(both, new[] { Read(1), Read(2) }.Order(StringComparer.Ordinal));
        Assert.Equal((Read(1), export), (Read(3), Read(5)));

        string Read(int spell) => File.ReadAllText(scratch[$"{spell}.csv"]);

        Run Apply(int spell, string flags) =>
            Call(
                $"apply \"{scratch["trial.csv"]}\" {flags} --to \"{scratch[$"{spell - 1}.csv"]}\" --output \"{scratch[$"{spell}.csv"]}\""
            );
    }

    [Fact]
    public void ItsReportIsACalendarAndItsRecordChecks()
    {
        Call($"{Trial} --output \"{scratch["trial.html"]}\" --record \"{scratch["trial.json"]}\"", Products);
        Says(
            File.ReadAllText(scratch["trial.html"]),
            "Monday 2026-01-26",
            "Keep them through 2026-02-15",
            "Monday 2026-03-30",
            "prices back",
            "Tea &lt;b&gt;",
            "21.40"
        );
        Assert.Equal(0, Call($"check \"{scratch["trial.json"]}\"").Exit);
    }

    [Fact]
    public void WholePricesStayWhole() =>
        Assert.Equal(
            [1163, 1250, 1337],
            Call($"{Trial} --format json", "id,unit_cost,current_price,current_demand\nA,600,1250,5000")
                .Numbers("price")
                .Distinct()
                .Order()
        );

    [Theory]
    [InlineData("--start 5/1/2026", "write it as 2026-01-05")]
    [InlineData("--weeks 4", "must hold two spells")]
    [InlineData("--spell-weeks 1.5", "must be a whole number")]
    [InlineData("--spell-weeks 0", "must be at least 1")]
    [InlineData("--step 7", "7%")]
    [InlineData("--step 40%", "at most 25%")]
    [InlineData("--max-price-change 0", "no two prices for any product")]
    [InlineData("--set id=same", "line 2 and line 3: id \"same\" comes more than once")]
    public void ATrialThatCannotBeRunIsRefusedWithTheCure(string flags, string cure) =>
        Refused(Call($"{Trial} {flags}", Products), cure);
}
