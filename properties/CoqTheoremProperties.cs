namespace PaymentFunctional.Properties;

/// <summary>Which products get a theorem, and what it says. Proofs/WrittenProofTests has Coq check some.</summary>
public sealed class CoqTheoremProperties(ITestOutputHelper output)
{
    [Fact]
    public void EveryOptimumOfThePapersModelHasABoundJustAboveWhatThePrintedEquationsGive() =>
        Census.Run(output, Sample.Of(AsInThePaper), 2000, Census.Regimes, sample =>
        {
            Outcome outcome = Solver.Solve(sample.Scenario);
            CoqTheorem theorem = CoqTheorem.ForOptimum(sample.Scenario);
            Assert.True(outcome is Outcome.Optimal == theorem.Source is not null, theorem.Reason);
            if (outcome is Outcome.Optimal { Plan.Policy: var best })
            {
                Assert.InRange(theorem.ProfitBound.GetValueOrDefault() / sample.Printed.Profit(best), 1, 1 + 1e-6);
            }

            return outcome.Kind();
        });

    /// <summary>A theorem that passed over an input would be true, but of another product.</summary>
    [Fact]
    public void WithOneMoreInputATheoremNamesItOrStillBoundsTheSolversProfit() =>
        Census.Run(output, Sample.Of(WithOneMore), 2000, ["covered", "not covered"], sample =>
        {
            if (Scenario.Create(sample.Inputs).IsFail || Solver.SolutionOf(sample.Scenario).Plan is not { } best)
            {
                return Census.Skipped;
            }

            CoqTheorem theorem = CoqTheorem.ForOptimum(sample.Scenario);
            if (theorem.ProfitBound is { } bound)
            {
                Close(best.Profit, bound, 1e-6);
                return "covered";
            }

            Assert.Matches("model has no [a-z_]+|held to today's terms", theorem.Reason);
            return "not covered";
        });

    private static ScenarioInputs AsInThePaper(Random random) =>
        random.OneOf(Families.Any, Families.Any, Everyday)(random) is var given && random.Next(3) == 0
            ? given with
            {
                MaxAdvanceDays = null,
                MaxCreditDays = null,
            }
            : given;

    private static ScenarioInputs Everyday(Random random) =>
        AwkwardFamilies.Everyday(random) with
        {
            MinPrice = null,
            MaxPrice = null,
        };

    private static ScenarioInputs WithOneMore(Random random)
    {
        ScenarioInputs plain = random.OneOf(Families.Retail, Everyday)(random);
        ScenarioInputs model = Printed.InModelForm(plain);
        ScenarioInputs rich = random.OneOf(
            Families.WithLimits,
            WrittenOut.WithTerms,
            WrittenOut.WithSteps,
            WrittenOut.WithSupply
        )(random, model);
        Input[] added =
        [
            .. Input.OfScenario.Where(input => input.IsNumber && rich[input] is not null && model[input] is null),
        ];
        return random.Next(8) switch
        {
            0 => plain with { QuantityBreaks = rich.QuantityBreaks },
            1 => plain with { SupplierPaymentTerms = rich.SupplierPaymentTerms },
            2 => plain with { AllowedPaymentTerms = rich.AllowedPaymentTerms, DiscountUptake = rich.DiscountUptake },
            3 => plain with { CurrentPaymentTerms = rich.CurrentPaymentTerms, DiscountUptake = rich.DiscountUptake },
            _ when added is [] => plain,
            _ => random.OneOf(added) is var input ? plain.With(input, rich[input]) : plain,
        };
    }
}
