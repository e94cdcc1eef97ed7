using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>audit --proof, as far as it can be judged without Coq.</summary>
public sealed class ProofCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Proof => $"--proof \"{scratch["proof.v"]}\"";

    private string Written => File.ReadAllText(scratch["proof.v"]);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void ItLeavesTheAuditAsItWasAndSaysWhatIsNotCovered()
    {
        string audit = $"audit \"{Example("catalogue.csv")}\" --format csv";
        Run run = Call($"{audit} {Proof}");
        Assert.Equal((0, Call(audit).Output), (run.Exit, run.Output));
        Says(run.Error, "a theorem for 3 of 5 products", "has no min_order_quantity: 1 product (Paper cups)");
        Says(
            Written,
            "(* Product 2, line 3, Paper cups, is not covered: the source paper's model has no min_order_quantity. *)",
            "Siphon brewer, is not covered: it is unprofitable"
        );
        Assert.Equal(3, Written.Split("\nTheorem ").Length - 1);
    }

    [Fact]
    public void InputsAreWrittenAsTheyWereTypedAndConvertedByFormula()
    {
        Call(
            "audit --unit-cost 4.1 --order-cost 35 --holding-rate 20% --current-price 9.9 --current-demand 800 --elasticity -1.9 "
                + $"--interest-rate 0.7% --interest-basis full --credit-lift-30d 1% --bad-debt-30d 0.4% --max-credit-days 60 --current-payment-terms \"net 30\" {Proof}"
        );
        Says(
            Written,
            "(* Demand is given at today's terms, net 30, and K restates it for cash. *)",
            "(* Advance payment is not offered",
            "h := 0.2 * 4.1;",
            "K := 800 * exp (1.9 - ln (1 + 0.01) * 365 / 30 * (30 / 365));",
            "λ := 1.9 / 9.9;",
            "r := counted full 0.007;",
            "d2 := - (ln (1 - 0.004) * 365 / 30)",
            "advance := at_most 0; credit := at_most (60 / 365)"
        );
    }

    [Fact]
    public void AFileWithNoTheoremSaysThatItProvesNothing()
    {
        Run run = Call($"audit - {AllButCost} {Proof}", "id,unit_cost,min_price\nodd,abc,\nlimited,10,35");
        Says(run.Error, "a theorem for 0 of 2 products, so it proves nothing", "since it is invalid: 1 product (odd)");
        Assert.DoesNotContain("\nTheorem ", Written, StringComparison.Ordinal);
    }

    [Fact]
    public void AProductThatAllButBreaksEvenGetsNoTheorem()
    {
        // It breaks even at K = λ²·h·o·exp(2 + λc)/2, which is 0.91368704705276…
        Call($"audit --unit-cost 10 {AllButCost} --market-size 0.913687047053 {Proof}");
        Says(Written, "is not covered: rounding hides a millionth of its profit");
    }

    [Theory]
    [InlineData("my-proof.v")]
    [InlineData("2026.v")]
    [InlineData("proof.csv")]
    public void ANameThatCoqWouldNotOpenIsRefused(string name)
    {
        Refused(Call($"audit {PaperFlags} --proof \"{scratch[name]}\""), "Coq would not open", "end it in .v");
        Assert.Empty(scratch.Folder.GetFiles());
    }

    [Fact]
    public void ItReplacesNeitherTheInputNorTheResults()
    {
        File.Copy(Example("paper.csv"), scratch["proof.v"]);
        Refused(Call($"audit \"{scratch["proof.v"]}\" {Proof}"), "the proof would replace");
        Refused(
            Call($"audit {PaperFlags} --format csv --output \"{scratch["proof.v"]}\" {Proof}"),
            "the proof would replace"
        );
        Assert.Equal(File.ReadAllText(Example("paper.csv")), Written);
    }

    [Fact]
    public void APlanIsRefusedWithTheCure()
    {
        string plan = Call($"plan \"{Example("business.csv")}\" --format csv").Output;
        Refused(Call($"audit - {Proof}", plan), "is a plan", "give the file that was planned");
        Assert.Empty(scratch.Folder.GetFiles());
    }

    [Fact]
    public void CheckingItsRecordWritesNoProof()
    {
        Call($"audit {PaperFlags} {Proof} --record \"{scratch["audit.json"]}\"");
        File.Delete(scratch["proof.v"]);
        Assert.Equal(0, Call($"check \"{scratch["audit.json"]}\"").Exit);
        Assert.False(File.Exists(scratch["proof.v"]));
    }
}
