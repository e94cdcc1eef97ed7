using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

public sealed class StepProperties(ITestOutputHelper output)
{
    [Fact]
    public void TryingEveryPackPointAndBreakFindsTheAnswerAndNothingBetter() =>
        Census.Run(output, Sample.Of(OnEveryStep), 150, Census.Regimes, sample =>
        {
            ScenarioInputs given = sample.Inputs;
            Solution solution = Solver.SolutionOf(sample.Scenario);
            IEnumerable<double> profits =
                from terms in given.AllowedPaymentTerms!.Select(NameOf)
                from point in Enumerable.Range(
                    1,
                    (int)(
                        (given.UnitCost * 1.5) + (4 / given.PriceSensitivity) is { } top
                            ? top / given.PriceStep!.Value
                            : 0
                    )
                )
                let sales = Sales(given, terms, given.PriceEnding + (point * given.PriceStep) ?? 0)
                from packs in Enumerable.Range(1, 40)
                select Profit(given, sales, packs * given.OrderMultiple ?? 0);
            Close(profits.Append(0).Max(), solution.Supremum, 1e-10);
            return solution.ToOutcome().Kind();
        });

    [Fact]
    public void EveryAnswerKeepsItsStepsAndLimitsAndIsCertified() =>
        Census.Run(output, Sample.Of(Stepped), 1500, [.. Census.Regimes, "Infeasible", "Unprofitable"], sample =>
        {
            Outcome outcome = Solver.Solve(sample.Scenario);
            Assert.True(Certificate.ForOptimum(sample.Scenario).IsCertified, outcome.ToString());
            if (outcome is Outcome.Optimal { Plan: var plan })
            {
                Breakdown parts = ProfitModel.Evaluate(sample.Scenario, plan.Policy).Value();
                Assert.Empty(parts.BrokenLimits);
                Assert.Equal(
                    LimitAnalysis.Binding(sample.Scenario).Select(one => one.Limit),
                    LimitAnalysis.BindingInputs(sample.Scenario, Solver.SolutionOf(sample.Scenario))
                );
                Outcome inFull = (sample.Inputs with { InterestBasis = InterestBasis.Full }).Solve();
                Assert.Equal(
                    inFull.Kind() != outcome.Kind(),
                    Cautions
                        .Of(sample.Scenario, Solver.SolutionOf(sample.Scenario), false)
                        .HasFlag(Caution.HalfInterest)
                );
                Close(parts.Profit, plan.Profit, 0, 1e-11 * parts.Revenue);
                Assert.Equal(0, plan.OrderQuantity % sample.Inputs.OrderMultiple ?? 0);
            }

            return outcome.Kind();
        });

    [Fact]
    public void SpoiledCutsOrAMissingPieceCanOnlyRefuseACertificate() =>
        Census.Run(output, Sample.Of(Stepped), 1000, ["tight", "loose", "no bound"], sample =>
        {
            if (Solver.SolutionOf(sample.Scenario).Plan is not { } plan)
            {
                return Census.Skipped;
            }

            Random random = new(sample.Seed);
            Hints hints = new(sample.Scenario);
            Advisor spoiled = new((range, piece) => random.Next(12) == 0 ? null : hints.For(range, piece))
            {
                Cuts = (range, piece) => Spoil(hints.CutFor(range, piece)),
            };
            double bound = new BoundChecker(sample.Scenario).Bound(spoiled);
            Assert.True(bound >= plan.Profit - (1e-12 * plan.Demand * plan.NetPrice));
            return bound switch
            {
                double.PositiveInfinity => "no bound",
                _ when bound > plan.Profit * (1 + 1e-8) => "loose",
                _ => "tight",
            };

            Cut? Spoil(Cut? cut) =>
                cut is { } sound && random.Next(3) == 0
                    ? new(random.Next(2) == 0, sound.Below + random.OneOf(-3, 0.5, 1, double.NaN, 1e300))
                    : cut;
        });

    [Fact]
    public void ElasticitiesMatchDifferencesWithWrittenTermsAndSteps() =>
        Census.Run(
            output,
            Sample.Of(random => WithTerms(random, WithSteps(random, Families.Retail(random)))),
            200,
            Census.Regimes,
            sample =>
            {
                Outcome outcome = Solver.Solve(sample.Scenario);
                IReadOnlyList<Sensitivity> all = Sensitivity.Of(sample.Scenario);
                Assert.Equal(outcome is Outcome.Optimal, all.Count >= 5);
                foreach (Sensitivity one in all)
                {
                    // Where h is a rate, that is what moves it, and it follows the unit cost that is paid.
                    bool isByRate = sample.Inputs.HoldingRate is not null;
                    Input moved = isByRate && one.Input == Input.HoldingCost ? Input.HoldingRate : one.Input;
                    bool movesHolding = isByRate && one.Input == Input.UnitCost && one.Elasticity != 0;
                    double ofHolding = movesHolding
                        ? all.Single(other => other.Input == Input.HoldingCost).Elasticity
                        : 0;
                    double difference =
                        (ProfitAt(moved, 1 + 1e-7) - ProfitAt(moved, 1 - 1e-7)) / (2e-7 * outcome.Plan().Profit);
                    Close(
                        difference,
                        one.Elasticity + ofHolding,
                        1e-4,
                        1e-6 * outcome.Plan().Demand * outcome.Plan().NetPrice / outcome.Plan().Profit,
                        one.Input.Name
                    );
                }

                return outcome.Kind();

                double ProfitAt(Input input, double factor) =>
                    sample.Inputs.With(input, sample.Inputs[input] * factor).Solve().Plan().Profit;
            }
        );

    private static ScenarioInputs Stepped(Random random) =>
        WithSteps(
            random,
            Families.WithLimits(random, random.OneOf(Families.Retail, Families.Retail, Families.Thin)(random))
        );

    private static ScenarioInputs OnEveryStep(Random random)
    {
        ScenarioInputs given = WithTerms(random, WithSteps(random, Families.Retail(random)));
        return given is { OrderMultiple: null } or { PriceStep: null }
            ? OnEveryStep(random)
            : given with
            {
                MaxOrderQuantity = 40 * given.OrderMultiple,
            };
    }
}
