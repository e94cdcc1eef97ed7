using System.Numerics;
using FsCheck.Xunit;

namespace PaymentFunctional.Properties;

public sealed class CertificateProperties(ITestOutputHelper output)
{
    [Fact]
    public void EveryAnswerOfTheOrdinaryFamiliesIsCertified() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited, Families.Limited)(random)),
            3000,
            [.. Census.Regimes, "Unprofitable", "Infeasible", "Unbounded"],
            sample =>
            {
                Outcome outcome = Solver.Solve(sample.Scenario);
                if (outcome is Outcome.Unbounded or Outcome.OutOfRange)
                {
                    Assert.False(Certificate.ForOptimum(sample.Scenario).IsCertified);
                    return outcome.Kind();
                }

                return CertifiedUnlessOnTheAllowance(sample);
            }
        );

    [Fact]
    public void EveryAnswerIsCertifiedWhereNumbersCoincide() =>
        Census.Run(
            output,
            Sample.Of(AwkwardFamilies.Any),
            4000,
            [.. Census.Regimes, "Unprofitable", "Infeasible"],
            CertifiedUnlessOnTheAllowance
        );

    [Fact]
    public void TheCheckersOwnBoundCoversEveryPolicyThatBreaksNoLimit() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(AwkwardFamilies.Any, Families.Limited)(random)),
            2000,
            ["past a limit"],
            sample =>
            {
                if (Solver.Solve(sample.Scenario) is not Outcome.Optimal { Plan.Policy: var best })
                {
                    return Census.Skipped;
                }

                Random random = new(sample.Seed);
                double bound = new BoundChecker(sample.Scenario).Bound(new Hints(sample.Scenario));
                Policy[] allowed = [best, .. Enumerable.Range(0, 30).Select(_ => Near()).Where(BreaksNothing)];
                Assert.All(allowed, policy =>
                    Assert.True(sample.Printed.Profit(policy) <= bound + (1e-13 * sample.Printed.Margin(policy)))
                );
                return allowed.All(policy => sample.Printed.Allows(policy, 1e-13)) ? "inside" : "past a limit";

                Policy Near() => new(best.PaymentDays * Off(), best.Price * Off(), best.CycleDays * Off());
                double Off() => 1 + (random.OneOf(-1, 0, 1) * random.LogBetween(1e-13, 1e-8));
                bool BreaksNothing(Policy policy) =>
                    ProfitModel.Evaluate(sample.Scenario, policy).Value().BrokenLimits.Count == 0;
            }
        );

    [Fact]
    public void APriceThatIsOffByAThousandthIsRefused() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited)(random)),
            600,
            Census.Regimes,
            sample =>
            {
                Outcome outcome = Solver.Solve(sample.Scenario);
                if (outcome is Outcome.Optimal { Plan.Policy: var best })
                {
                    Assert.All([0.999, 1.001], factor =>
                        Assert.False(
                            Certificate
                                .ForPolicy(sample.Scenario, best with { Price = best.Price * factor })
                                .Value()
                                .IsCertified
                        )
                    );
                }

                return outcome.Kind();
            }
        );

    [Fact]
    public void NoHintCanBringTheBoundBelowAnAllowedPolicy() =>
        Census.Run(
            output,
            Sample.Of(random => random.OneOf(Families.Any, Families.Limited, Families.Limited, Perishable)(random)),
            5000,
            ["finite", "no bound", "finite, spoils", "no bound, spoils"],
            sample =>
            {
                if (Solver.Solve(sample.Scenario) is not Outcome.Optimal { Plan.Policy: var best })
                {
                    return Census.Skipped;
                }

                Random random = new(sample.Seed);
                double size = random.LogBetween(1e-6, 3);
                double bound = new BoundChecker(sample.Scenario).Bound(
                    new Advisor((range, piece) => Spoiled(new Hints(sample.Scenario).For(range, piece)))
                );
                bool spoils = sample.Inputs.SpoilageRate > 0;
                double profit = spoils
                    ? ProfitModel.Evaluate(sample.Scenario, best).Value().Profit
                    : sample.Printed.Profit(best);
                Assert.True(bound >= profit - (1e-11 * sample.Printed.Margin(best)));
                return (double.IsFinite(bound) ? "finite" : "no bound") + (spoils ? ", spoils" : "");

                Hint Spoiled(Hint hint) =>
                    new(
                        Spoil(hint.SplitDays + 1),
                        [
                            .. hint.Tangents.Select(tangent => new Tangent(
                                Spoil(tangent.Days + 1) - 1,
                                Spoil(tangent.Purchasing),
                                Spoil(tangent.Holding),
                                Spoil(tangent.Ordering),
                                Spoil(tangent.Profit),
                                Spoil(tangent.Balance)
                            )
                            {
                                CycleYears = Spoil(tangent.CycleYears),
                            }),
                        ]
                    );

                double Spoil(double value) =>
                    random.Next(24) switch
                    {
                        0 => random.OneOf(
                            0,
                            -value,
                            double.NaN,
                            double.PositiveInfinity,
                            double.NegativeInfinity,
                            1e300,
                            1e-300
                        ),
                        < 6 => value * (1 + random.Between(-size, size)),
                        _ => value,
                    };
            }
        );

    [Property(MaxTest = 2000)]
    public void IntervalArithmeticEnclosesTheExactResultWithinAFewUlps(int seed)
    {
        Random random = new(seed);
        double reach = random.OneOf(10, 1e20, 1e160);
        double a = Draw();
        double b = Draw();
        Interval left = new(Math.Min(a, Draw()), a);
        Interval right = new(b, Math.Max(b, Draw()));
        foreach (
            (double x, double y) in new[]
            {
                (left.Lo, right.Lo),
                (left.Lo, right.Hi),
                (left.Hi, right.Lo),
                (left.Hi, right.Hi),
            }
        )
        {
            AssertEncloses(left + right, Exact(x) + Exact(y), 1);
            AssertEncloses(left - right, Exact(x) - Exact(y), 1);
            AssertEncloses(left * right, Exact(x) * Exact(y), Exact(1));
            AssertEncloses(left / right, Exact(x) * Exact(1) * Math.Sign(y), BigInteger.Abs(Exact(y)));
        }

        Assert.All([(Interval)a + b, (Interval)a * b], result =>
            Assert.True(result.Hi <= Math.BitIncrement(Math.BitIncrement(result.Lo)))
        );

        double Draw() => random.OneOf(-1, 1) * random.LogBetween(1 / reach, reach);
    }

    /// <summary>
    /// A proof may be refused only where the allowance itself decides the answer: with the limits eased by it, the
    /// status changes, or the best profit rises by more than the billionth that a certificate allows.
    /// </summary>
    private static string CertifiedUnlessOnTheAllowance(Sample sample)
    {
        Solution exact = Solver.SolutionOf(sample.Scenario);
        if (Certificate.ForOptimum(sample.Scenario).IsCertified)
        {
            return exact.ToOutcome().Kind();
        }

        Solution eased = Solver.SolutionOf(Eased(sample.Scenario));
        Assert.True(eased.Status != exact.Status || eased.Supremum > exact.Supremum * (1 + 1e-9));
        return "on the allowance";
    }

    private static Scenario Eased(Scenario scenario)
    {
        Region region = Region.Of(scenario).Stretched(Allowance.Tolerance);
        return scenario with
        {
            Limits = scenario.Limits with
            {
                Price = region.Price,
                Order = region.Order,
                CycleDays = region.CycleDays,
                MaxDemand = region.MaxDemand,
            },
        };
    }

    private static void AssertEncloses(Interval interval, BigInteger numerator, BigInteger denominator)
    {
        Assert.True(double.IsNegativeInfinity(interval.Lo) || Exact(interval.Lo) * denominator <= numerator);
        Assert.True(double.IsPositiveInfinity(interval.Hi) || Exact(interval.Hi) * denominator >= numerator);
    }

    /// <summary>The value times 2^1200, which is a whole number for every double.</summary>
    private static BigInteger Exact(double value) =>
        value == 0 ? 0 : new BigInteger(Math.ScaleB(value, 60 - Math.ILogB(value))) << (1140 + Math.ILogB(value));

    private static ScenarioInputs Perishable(Random random) =>
        Families.WithLimits(random, Families.Retail(random)) with
        {
            SpoilageRate = random.LogBetween(0.01, 30),
        };
}
