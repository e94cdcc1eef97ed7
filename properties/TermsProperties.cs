using FsCheck.Xunit;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

public sealed class TermsProperties(ITestOutputHelper output)
{
    [Property]
    public void PrintedTermsReadBackTheSame(int seed)
    {
        Random random = new(seed);
        string text = random.OneOf(
            Number(),
            $"-{Number()}",
            $"n{Number()} eom",
            $"{Share()}/{Number()} net 1e20",
            $"{Share()}% {Number()} days in advance, balance {Number()} days EOM",
            $"{Share()}% now, rest on delivery"
        );
        Assert.Equal(Terms(text), Terms(Terms(text).ToString()));

        string Number() =>
            FormattableString.Invariant($"{random.OneOf(0, random.Next(400), random.LogBetween(1e-9, 1e18))}");
        string Share() =>
            FormattableString.Invariant($"{random.OneOf(random.Next(1, 100), random.LogBetween(1e-9, 99))}");
    }

    [Fact]
    public void TermsOfOnePartAreThePlainTerm() =>
        Census.Run(output, Sample.Of(Families.Limited), 600, Census.Regimes, sample =>
        {
            (string text, double days) = new Random(sample.Seed).OneOf(
                ("cash", 0),
                ("net 15 EOM", 30),
                ("7 days in advance", -7),
                ("40% 30 days, balance 30 days", 30)
            );
            Outcome plain = (sample.Inputs with { AllowedPaymentDays = [days] }).Solve();
            Outcome written = (
                sample.Inputs with
                {
                    AllowedPaymentDays = null,
                    AllowedPaymentTerms = [Terms(text)],
                }
            ).Solve();
            AssertAlike(sample, plain, written);
            return plain.Kind();
        });

    [Fact]
    public void NoPolicyBeatsTheAnswerOnThePartsWrittenOutAndItIsCertified() =>
        Census.Run(
            output,
            Sample.Of(random => WithTerms(random, Families.Retail(random))),
            800,
            Census.Regimes,
            sample =>
            {
                Assert.True(Certificate.ForOptimum(sample.Scenario).IsCertified);
                if (Solver.Solve(sample.Scenario) is not Outcome.Optimal { Plan: var plan })
                {
                    return Census.Skipped;
                }

                Random random = new(sample.Seed);
                double rounding = 1e-12 * plan.Demand * plan.NetPrice;
                Close(
                    Profit(sample.Inputs, NameOf(plan.Policy.Terms!.Value), plan.Policy.Price, plan.OrderQuantity),
                    plan.Profit,
                    0,
                    rounding
                );
                Close(plan.Profit, ProfitModel.Evaluate(sample.Scenario, plan.Policy).Value().Profit, 0, rounding);
                foreach (string terms in sample.Inputs.AllowedPaymentTerms!.Select(NameOf))
                {
                    Assert.All(Enumerable.Range(0, 40), _ =>
                        Assert.True(
                            Profit(sample.Inputs, terms, Near(plan.Policy.Price), Near(plan.OrderQuantity))
                                <= plan.Profit + rounding
                        )
                    );
                }

                return plan.Policy.Regime.ToString();

                double Near(double value) => value * (1 + (random.OneOf(-1, 1) * random.LogBetween(1e-5, 0.2)));
            }
        );

    [Fact]
    public void TheSameDemandCurveStatedFromOtherTermsHasTheSameOptimum() =>
        Census.Run(
            output,
            Sample.Of(random => Families.WithLimits(random, Families.Retail(random))),
            800,
            Census.Regimes,
            sample =>
            {
                string today = new Random(sample.Seed).OneOf([.. PartsOf.Keys]);
                ScenarioInputs given = sample.Inputs with { DiscountUptake = 0.4 };
                ScenarioInputs restated = given with
                {
                    CurrentPaymentTerms = Terms(today),
                    MarketSize = given.MarketSize * Math.Exp(Shift(given, today)),
                };
                AssertAlike(sample, given.Solve(), restated.Solve());
                return given.Solve().Kind();
            }
        );

    [Fact]
    public void InputsThatSayNothingNewChangeNothing() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited)(random)),
            800,
            Census.Regimes,
            sample =>
            {
                ScenarioInputs neutral = sample.Inputs with
                {
                    CurrentPaymentTerms = Terms("COD"),
                    DaysLate = 0,
                    IncludedTaxRate = 0,
                    AverageDiscount = 0,
                    DiscountUptake = 0.5,
                    QuantityBreaks = [],
                };
                Assert.Equal(Solver.SolutionOf(sample.Scenario), Solver.SolutionOf(neutral.Build()));
                return neutral.Solve().Kind();
            }
        );

    [Fact]
    public void WithLatePayersTaxAndDiscountsNoDayBeatsTheAnswerAndItIsCertified() =>
        Census.Run(
            output,
            Sample.Of(random =>
                Families.Limited(random) with
                {
                    DaysLate = random.LogBetween(1, 90),
                    IncludedTaxRate = random.OneOf(0, 0.2),
                    AverageDiscount = random.OneOf(0, random.Between(-0.5, 0.5)),
                }
            ),
            800,
            Census.Regimes,
            sample =>
            {
                Solution best = Solver.SolutionOf(sample.Scenario);
                Assert.Equal(
                    best.Status is not (Status.Unbounded or Status.OutOfRange),
                    Certificate.ForOptimum(sample.Scenario).IsCertified
                );
                foreach (double days in sample.Inputs.AllowedPaymentDays ?? [-20, 0, 1, 30, 80])
                {
                    Assert.True(
                        Solver.SolutionOf(sample.Scenario.AtTerm(days)).Supremum <= best.Supremum * (1 + 1e-10)
                    );
                }

                return best.ToOutcome().Kind();
            }
        );

    private static void AssertAlike(Sample sample, Outcome expected, Outcome actual)
    {
        Assert.Equal(expected.Kind(), actual.Kind());
        if (expected is Outcome.Optimal { Plan: var plan })
        {
            Close(plan.Profit, actual.Plan().Profit, 0, 1e-11 * sample.Printed.Margin(plan.Policy));
            Close(plan.Policy.Price, actual.Plan().Policy.Price, 1e-9);
        }
    }
}
