namespace PaymentFunctional.Properties;

/// <summary>The paper's equations, and the results of docs/auditing/model.md.</summary>
public sealed class EquationProperties(ITestOutputHelper output)
{
    private static readonly string[] Sides = ["Advance", "Credit"];

    [Fact]
    public void ProfitAndDemandAreEquations3To13AndTheBreakdownIsEquations4To9() =>
        ForPolicies(Sides, (sample, policy) =>
        {
            Breakdown parts = ProfitModel.Evaluate(sample.Scenario, policy).Value();
            double years = policy.PaymentYears;
            double demand = sample.Printed.Demand(years, policy.Price);
            double share = sample.Scenario.InterestBasis == InterestBasis.Full ? 1 : 0.5;
            double revenue = demand * policy.Price * (years < 0 ? 1 + (sample.Scenario.AdvanceDiscount * years) : 1);
            Close(demand, parts.Demand, 1e-12);
            Close(demand * policy.CycleYears, parts.OrderQuantity, 1e-12);
            Close(revenue, parts.Revenue, 1e-12);
            Close(-share * years * revenue * sample.Inputs.InterestRate ?? 0, parts.Interest, 1e-12);
            Close(
                years > 0 ? revenue * (Math.Exp(-years * sample.Inputs.DefaultRisk ?? 0) - 1) : 0,
                parts.BadDebt,
                0,
                1e-12 * revenue
            );
            Close(-demand * sample.Scenario.UnitCost, parts.Purchasing, 1e-12);
            Close(-sample.Scenario.OrderCost / policy.CycleYears, parts.Ordering, 1e-12);
            Close(sample.Printed.Profit(policy), parts.Profit, 0, 1e-12 * Size(parts));
            Close(
                sample.Printed.Profit(policy),
                PaymentRegime.Of(sample.Scenario, policy.Regime).Profit(years, policy.Price, policy.CycleYears),
                0,
                1e-12 * Size(parts)
            );
            return true;
        });

    [Fact]
    public void ProfitDemandAndTheBestPriceAndCycleAreContinuousAtZeroFromBothSides() =>
        ForPolicies(Sides, (sample, policy) =>
        {
            Policy cash = policy with { PaymentDays = 0 };
            Policy near = policy with { PaymentDays = policy.PaymentDays * 1e-13 };
            Breakdown atZero = ProfitModel.Evaluate(sample.Scenario, cash).Value();
            Breakdown nextToZero = ProfitModel.Evaluate(sample.Scenario, near).Value();
            Close(sample.Printed.Eq12(cash.Price, cash.CycleYears), atZero.Profit, 0, 1e-12 * Size(atZero));
            Close(
                sample.Printed.Eq7(0, cash.Price, cash.CycleYears),
                sample.Printed.Eq11(0, cash.Price, cash.CycleYears),
                0,
                1e-12 * Size(atZero)
            );
            Close(atZero.Profit, nextToZero.Profit, 0, 1e-9 * Size(atZero));
            Close(atZero.Demand, nextToZero.Demand, 1e-9);
            if (Solver.BestPriceAndCycle(sample.Scenario, 0).Value() is not Outcome.Optimal { Plan.Policy: var best })
            {
                return false;
            }

            Policy bestNear = Solver.BestPriceAndCycle(sample.Scenario, near.PaymentDays).Value().Plan().Policy;
            Close(best.Price, bestNear.Price, 1e-9);
            Close(best.CycleDays, bestNear.CycleDays, 1e-9);
            return true;
        });

    [Fact]
    public void TheDerivatives14And15And19And24And25And28MatchDifferences() => ForPolicies(Sides, (sample, policy) =>
        {
            Printed printed = sample.Printed;
            double l = policy.PaymentYears;
            double p = policy.Price;
            double t = policy.CycleYears;
            Check(l < 0 ? printed.Eq14(l, p, t) * p : printed.Eq24(l, p, t) * p, factor =>
                policy with
                {
                    Price = p * factor,
                }
            );
            Check(printed.Eq15(l, p, t) * t, factor => policy with { CycleDays = policy.CycleDays * factor });
            Check(l < 0 ? printed.Eq19(l, p, t) * l : printed.Eq28(l, p, t) * l, factor =>
                policy with
                {
                    PaymentDays = policy.PaymentDays * factor,
                }
            );
            return true;

            void Check(double expected, Func<double, Policy> moved)
            {
                const double step = 1e-7;
                double difference =
                    ProfitModel.Evaluate(sample.Scenario, moved(1 + step)).Value().Profit
                    - ProfitModel.Evaluate(sample.Scenario, moved(1 - step)).Value().Profit;
                Close(
                    expected,
                    difference / (2 * step),
                    1e-6,
                    1e-6 * Size(ProfitModel.Evaluate(sample.Scenario, policy).Value())
                );
            }
        });

    [Fact]
    public void TheBestPriceAndCycleSolveEquations16And17Or26And27AndTheClosedForm() =>
        ForPolicies(Sides, (sample, policy) =>
        {
            if (
                Solver.BestPriceAndCycle(sample.Scenario, policy.PaymentDays).Value()
                is not Outcome.Optimal { Plan: var plan, Plan.Policy: var best }
            )
            {
                return false;
            }

            Scenario scenario = sample.Scenario;
            double l = best.PaymentYears;
            double t = best.CycleYears;
            Close(l < 0 ? sample.Printed.Eq16(l, t) : sample.Printed.Eq26(l, t), best.Price, 1e-11);
            Close(sample.Printed.Eq17(l, best.Price), t, 1e-11);
            PaymentRegime regime = PaymentRegime.Of(scenario, best.Regime);
            Close(best.Price, regime.BestPrice(l, t), 1e-11);
            Close(t, regime.BestCycle(l, best.Price), 1e-11);

            // W = −bT/2 is the principal value of Lambert's function at −(b/2)·sqrt(o/(A·b)).
            double lambda = scenario.PriceSensitivity;
            double m = Kept(sample, l);
            double alpha = (l < 0 ? scenario.AdvanceSensitivity : scenario.CreditSensitivity) ?? 0;
            double b = lambda * scenario.HoldingCost / (2 * m);
            double a = scenario.MarketSize * m / lambda * Math.Exp((alpha * l) - 1 - (lambda * scenario.UnitCost / m));
            double w = -b * t / 2;
            Close(-b / 2 * Math.Sqrt(scenario.OrderCost / (a * b)), w * Math.Exp(w), 1e-11);
            Assert.InRange(b * t, 0, 1);
            Close(scenario.OrderCost / t * ((1 / (b * t)) - 1), plan.Profit, 0, 1e-11 * sample.Printed.Margin(best));
            return true;
        });

    [Fact]
    public void TheBestTermSolvesEquation20Or29AndNoOtherTermBeatsIt() => ForPolicies(Sides, (sample, policy) =>
        {
            if (
                Solver.BestTerm(sample.Scenario, policy.Regime, policy.Price, policy.CycleDays).Value()
                is not Outcome.Optimal { Plan.Policy: var best }
            )
            {
                return false;
            }

            Printed printed = sample.Printed;
            double l = best.PaymentYears;
            double p = policy.Price;
            double t = policy.CycleYears;
            Assert.Equal(policy with { PaymentDays = best.PaymentDays }, best);
            Assert.True(best.PaymentDays * policy.PaymentDays >= 0);
            Assert.True(printed.Profit(policy) <= printed.Profit(best) + (1e-11 * printed.Margin(best)));
            double[] terms = l < 0 ? printed.Eq20(l, p, t) : [printed.Eq29(l, p, t)];
            Close(
                0,
                l == 0 ? 0 : terms.Sum(),
                0,
                1e-9 * (l < 0 ? terms.Sum(Math.Abs) : p * sample.Inputs.CreditSensitivity ?? 0)
            );
            return l != 0;
        });

    [Fact]
    public void BothFormsOfTheLevelFunctionAreConcave() => ForPolicies(Sides, (sample, policy) =>
        {
            Random random = new(sample.Seed + 1);
            Scenario scenario = sample.Scenario;
            Policy other = sample.AnyPolicy(random, policy.Regime);
            double z = random.OneOf(0, 1) * Math.Abs(sample.Printed.Profit(policy));
            double alpha = (policy.PaymentDays < 0 ? scenario.AdvanceSensitivity : scenario.CreditSensitivity) ?? 0;
            double[] one = Point(policy);
            double[] two = Point(other);
            double[] middle = [.. one.Zip(two, (x, y) => (x + y) / 2)];
            if (!(Kept(sample, one[0]) > 0 && Kept(sample, two[0]) > 0))
            {
                return false;
            }

            Assert.All(new[] { Phi, Gamma }, level =>
                Assert.False(level(middle) < ((level(one) + level(two)) / 2) - (1e-9 * (1 + Math.Abs(level(middle)))))
            );
            return double.IsFinite(Phi(one) + Phi(two));

            double[] Point(Policy at) =>
                [at.PaymentYears, ProfitModel.Evaluate(scenario, at).Value().NetPrice, Math.Log(at.CycleYears)];

            double LogDemand(double[] at) =>
                Math.Log(scenario.MarketSize) + (alpha * at[0]) - (scenario.PriceSensitivity * at[1]);

            double UnitCost(double[] at) => scenario.UnitCost + (scenario.HoldingCost * Math.Exp(at[2]) / 2);

            double Phi(double[] at) =>
                LogDemand(at)
                + Math.Log((Kept(sample, at[0]) * at[1]) - UnitCost(at))
                - Math.Log(z + (scenario.OrderCost * Math.Exp(-at[2])));

            double Gamma(double[] at) =>
                at[1]
                - (
                    (UnitCost(at) + ((z + (scenario.OrderCost * Math.Exp(-at[2]))) * Math.Exp(-LogDemand(at))))
                    / Kept(sample, at[0])
                );
        });

    [Fact]
    public void ARegimeBeatsCashExactlyBeyondItsSwitchPoint() => ForPolicies(Sides, (sample, policy) =>
        {
            Scenario scenario = sample.Scenario;
            if (
                Solver.BestIn(scenario, Regime.Cash) is not Outcome.Optimal { Plan.Policy.Price: var price }
                || scenario.InterestRate == 0
            )
            {
                return false;
            }

            double switchPoint =
                (scenario.InterestShare + (policy.Regime == Regime.Credit ? scenario.DefaultRisk ?? 0 : 0))
                * scenario.PriceSensitivity
                * price;
            Input input = policy.Regime == Regime.Advance ? Input.AdvanceSensitivity : Input.CreditSensitivity;
            ScenarioInputs alone = sample.Inputs with { AdvanceSensitivity = null, CreditSensitivity = null };
            Assert.Equal(
                policy.Regime,
                alone.With(input, switchPoint * (1 + ((int)policy.Regime * 1e-9))).Solve().Plan().Policy.Regime
            );
            Assert.Equal(
                Regime.Cash,
                alone.With(input, switchPoint * (1 - ((int)policy.Regime * 1e-9))).Solve().Plan().Policy.Regime
            );
            return true;
        });

    [Fact]
    public void TheDiscountMovesTheListPriceAndLeavesTheProfit() =>
        Census.Run(output, Sample.Of(Families.Retail), 500, Census.Regimes, sample =>
        {
            double discount = new Random(sample.Seed).Between(0, 0.99);
            if ((sample.Inputs with { AdvanceDiscount = 0 }).Solve() is not Outcome.Optimal { Plan: var plain })
            {
                return Census.Skipped;
            }

            Plan discounted = (sample.Inputs with { AdvanceDiscount = discount }).Solve().Plan();
            Close(plain.Profit, discounted.Profit, 1e-12);
            Close(
                plain.Policy.Price,
                discounted.Policy.Price * (1 + (discount * Math.Min(0, discounted.Policy.PaymentYears))),
                1e-12
            );
            return plain.Policy.Regime.ToString();
        });

    private static double Size(Breakdown parts) =>
        parts.Revenue + Math.Abs(parts.Interest) - parts.Purchasing - parts.Holding - parts.Ordering;

    private static double Kept(Sample sample, double years) =>
        Math.Exp(-Math.Max(0, years) * sample.Inputs.DefaultRisk ?? 0)
        - (years * sample.Inputs.InterestRate * (sample.Inputs.InterestBasis == InterestBasis.Full ? 1 : 0.5) ?? 0);

    /// <summary>
    /// Runs a check on policies of both regimes, with no limits. The check says whether the case counted.
    /// </summary>
    private void ForPolicies(string[] needed, Func<Sample, Policy, bool> check) =>
        Census.Run(
            output,
            Sample.Of(random => Families.Any(random) with { MaxAdvanceDays = null, MaxCreditDays = null }),
            1000,
            needed,
            sample =>
            {
                Random random = new(sample.Seed);
                Regime side = random.OneOf(Regime.Advance, Regime.Credit);
                return sample.Scenario.Offers(side) && check(sample, sample.AnyPolicy(random, side))
                    ? side.ToString()
                    : Census.Skipped;
            }
        );
}
