using static PaymentFunctional.Properties.Business;
using static PaymentFunctional.TestKit.WrittenOut;

namespace PaymentFunctional.Properties;

/// <summary>Supplier terms, safety stock, spoilage and backorders, with every limit, step and term.</summary>
public sealed class SupplyProperties(ITestOutputHelper output)
{
    /// <summary>
    /// A proof may be refused only for goods that spoil, with the reason that they would be held too long, and only if a
    /// longest cycle in which holding costs less than the goods brings it back.
    /// </summary>
    [Fact]
    public void EveryAnswerIsCertified() =>
        Census.Run(output, Sample.Of(Product), 1500, [.. Census.Regimes, "Unprofitable", "Infeasible"], sample =>
        {
            Certificate certificate = Certificate.ForOptimum(sample.Scenario);
            if (certificate.IsCertified)
            {
                return Solver.Solve(sample.Scenario).Kind();
            }

            double days = 365 * sample.Scenario.UnitCost / sample.Scenario.HoldingCost;
            Assert.True(sample.Inputs.SpoilageRate > 0 && !(sample.Inputs.MaxCycleDays <= days));
            Assert.Contains("held so long", certificate.Reason, StringComparison.Ordinal);
            Assert.True(Certificate.ForOptimum((sample.Inputs with { MaxCycleDays = days }).Build()).IsCertified);
            return "held too long";
        });

    /// <summary>Where holding is a tiny part of the price, the slope of profit all but jumps at a limit on the order.</summary>
    [Fact]
    public void AFastSellerIsCertifiedBesideALimitOnItsOrder() =>
        Census.Run(output, Sample.Of(Families.Retail), 1000, ["Optimal"], sample =>
        {
            Random random = new(sample.Seed);
            ScenarioInputs fast = sample.Inputs with
            {
                MarketSize = sample.Inputs.MarketSize * random.LogBetween(10, 1e5),
                SpoilageRate = random.LogBetween(1e-8, 10),
            };
            double near =
                (Solver.SolutionOf(fast.Build()).Plan?.OrderQuantity ?? 1) * (1 + random.Between(-0.03, 0.03));
            Scenario limited = random
                .OneOf(
                    fast with
                    {
                        MinOrderQuantity = near,
                    },
                    fast with
                    {
                        MaxOrderQuantity = near,
                    },
                    fast with
                    {
                        OrderMultiple = near / 40,
                    }
                )
                .Build();
            Assert.True(Certificate.ForOptimum(limited).IsCertified);
            return Solver.SolutionOf(limited).Status.ToString();
        });

    /// <summary>Smallest orders, packs and breaks are left out: the more is lost, the sooner one is reached.</summary>
    [Fact]
    public void MoreSpoilageNeverRaisesTheProfit() => Census.Run(output, Sample.Of(Product), 600, ["lowered"], sample =>
        {
            Random random = new(sample.Seed);
            ScenarioInputs less = sample.Inputs with
            {
                BackorderCost = null,
                SpoilageRate = random.OneOf(0, random.LogBetween(1e-3, 10)),
                MinOrderQuantity = null,
                OrderMultiple = null,
                QuantityBreaks = null,
            };
            return Compared(less, less with { SpoilageRate = less.SpoilageRate + random.LogBetween(1e-3, 5) });
        });

    [Fact]
    public void MoreSpoilageNeverLengthensTheBestTerm() =>
        Census.Run(output, Sample.Of(Families.Retail), 600, ["shortened", "changed regime", "the same"], sample =>
        {
            Random random = new(sample.Seed);
            ScenarioInputs less = sample.Inputs with { SpoilageRate = random.OneOf(0, random.LogBetween(0.01, 5)) };
            ScenarioInputs more = less with { SpoilageRate = less.SpoilageRate + random.LogBetween(0.01, 10) };
            if (
                (less.Solve(), more.Solve())
                is not
                (Outcome.Optimal { Plan.Policy: var before }, Outcome.Optimal { Plan.Policy: var after })
            )
            {
                return Census.Skipped;
            }

            Assert.InRange(after.PaymentDays, double.MinValue, before.PaymentDays + 1e-6);
            return after switch
            {
                _ when after.Regime != before.Regime => "changed regime",
                _ when after.PaymentDays < before.PaymentDays => "shortened",
                _ => "the same",
            };
        });

    [Fact]
    public void DearerWaitingNeverRaisesTheProfitAndTendsToThePlainAnswer() =>
        Census.Run(output, Sample.Of(Product), 600, ["lowered"], sample =>
        {
            Random random = new(sample.Seed);
            ScenarioInputs plain = sample.Inputs with
            {
                BackorderCost = null,
                SpoilageRate = null,
                ServiceLevel = null,
                SafetyDays = null,
            };
            double cost = plain.UnitCost * random.LogBetween(0.01, 10) ?? 0;
            Close(Supremum(plain), Supremum(plain with { BackorderCost = cost * 1e14 }), 1e-8);
            Compared(plain with { BackorderCost = cost }, plain);
            return Compared(
                plain with
                {
                    BackorderCost = cost,
                },
                plain with
                {
                    BackorderCost = cost * random.Between(1.01, 5),
                }
            );
        });

    [Fact]
    public void ProfitIsContinuousAtATermOfZero() =>
        Census.Run(
            output,
            Sample.Of(random => WithSupply(random, Families.Retail(random))),
            600,
            ["continuous"],
            sample =>
            {
                Policy cash = sample.AnyPolicy(new(sample.Seed), Regime.Cash) with { CycleDays = 20 };
                Breakdown parts = ProfitModel.Evaluate(sample.Scenario, cash).Value();
                Assert.All([-1e-7, 1e-7], days =>
                    Close(
                        parts.Profit,
                        ProfitModel.Evaluate(sample.Scenario, cash with { PaymentDays = days }).Value().Profit,
                        0,
                        1e-8 * (parts.Revenue - parts.Purchasing - parts.Waste)
                    )
                );
                return "continuous";
            }
        );

    /// <summary>Every interval and multiple is tried by holding the cycle, and the cap must keep what it reports.</summary>
    [Fact]
    public void NoHeldCycleBeatsAPlanAndItsCapitalIsItsParts() =>
        Census.Run(output, Business.Any, 100, ["stocked"], business =>
        {
            Random random = new(business.Seed);
            ScenarioInputs product = WithSupply(random, business.Products[0]);
            double? cap = random.OneOf<double?>(
                null,
                Math.Abs(PlanOf([product]).Best.WorkingCapital) * random.Between(0.3, 1)
            );
            BusinessPlan plan = PlanOf([product], cap);
            double held = Enumerable
                .Range(1, LongestCycle)
                .Max(days => PlanOf([product with { MinCycleDays = days, MaxCycleDays = days }], cap).Best.Profit);

            Assert.InRange(held, 0, plan.ProfitBound * (1 + 1e-9));
            Assert.True(plan.IsProvedBest || PlanChecks.MayPayToWaste(product));
            Assert.False(plan.Best.WorkingCapital > cap);
            Close(
                plan.Cash.Receivables + plan.Cash.Stock - plan.Cash.Payables,
                plan.Best.WorkingCapital,
                0,
                1e-9 * (plan.Cash.Stock + Math.Abs(plan.Cash.Receivables))
            );
            return plan.Best.Profit > 0 ? "stocked" : "dropped";
        });

    private static ScenarioInputs Product(Random random)
    {
        ScenarioInputs given = Families.Retail(random);
        given = random.OneOf(given, Families.WithLimits(random, given));
        given = random.OneOf(given, WithSteps(random, given));
        return WithSupply(random, random.OneOf(given, WithTerms(random, given)));
    }

    private static double Supremum(ScenarioInputs product) => Solver.SolutionOf(product.Build()).Plan?.Profit ?? 0;

    private static string Compared(ScenarioInputs better, ScenarioInputs worse)
    {
        Assert.InRange(Supremum(worse), 0, Supremum(better) * (1 + 1e-10));
        return Supremum(worse) < Supremum(better) ? "lowered" : "nothing pays";
    }
}
