using System.Numerics;
using MathNet.Numerics;

namespace PaymentFunctional.Paper;

/// <summary>Theorems 1 to 4, and the statements around them.</summary>
public static class Theorems
{
    private const double Agreement = 1e-7;

    private static readonly ScenarioInputs Example = PaperExample.Inputs;

    public static Claim ContinuityFromBelow { get; } =
        Continuity("continuity-advance", Regime.Advance) with
        {
            Proof = "ContinuityAtZero.Equation7MeetsEquation12FromBelow",
        };

    public static Claim ContinuityFromAbove { get; } =
        Continuity("continuity-credit", Regime.Credit) with
        {
            Proof = "ContinuityAtZero.Equation11MeetsEquation12FromAbove",
        };

    public static Claim Theorem1 { get; } =
        PriceAndCycle(
            "theorem-1",
            "Theorem 1: if bT ≤ 2, (16) and (17) give the best price and cycle",
            Regime.Advance
        ) with
        {
            Proof = "Theorems.Theorem1GivesTheBestAdvancePriceAndCycleWhereTheyPay",
        };

    public static Claim Theorem2 { get; } =
        new("theorem-2", "Theorem 2: the best advance term is the positive root of (20)", PositiveRoot)
        {
            Over = Regime.Advance,
            Cases = [PaperExample.Case(Example, -0.198)],
            Proof = "Theorems.Theorem2sPositiveRootIsNeverTheBestAdvanceTerm",
        };

    public static Claim Theorem2Corrected { get; } =
        new(
            "theorem-2-corrected",
            "Theorem 2, corrected: the best advance term is 0 or a negative root of (20)",
            NegativeRoot
        )
        {
            Over = Regime.Advance,
            Proof = "Theorems.Theorem2HoldsOfZeroOrANegativeRoot",
        };

    public static Claim Theorem2SpecialCase { get; } =
        new("theorem-2-special-case", "If α1 = λ·d1·P, the root of (20) is 1/r − d1/2", SpecialCase)
        {
            Cases = [PaperExample.Case(Example with { AdvanceSensitivity = 0.05 * 0.1 * 31.28 })],
            Proof = "Theorems.Theorem2sSpecialCase",
        };

    public static Claim Theorem3 { get; } =
        PriceAndCycle(
            "theorem-3",
            "Theorem 3: if bT ≤ 2, (26) and (27) give the best price and cycle",
            Regime.Credit
        ) with
        {
            Proof = "Theorems.Theorem3GivesTheBestCreditPriceAndCycleWhereTheyPay",
        };

    public static Claim Theorem4 { get; } =
        new(
            "theorem-4",
            "Theorem 4: under its condition, the best credit term is the one positive root of (29)",
            CreditRoot
        )
        {
            Over = Regime.Credit,
            Cases = [PaperExample.Case(Example with { InterestRate = 0, DefaultRisk = 0 })],
            Correction = new("r + d2 > 0", @case => @case.Inputs.InterestRate + @case.Inputs.DefaultRisk > 0),
            Proof = "Theorems.Theorem4GivesTheBestCreditTermWhereCreditCostsSomething",
        };

    private static Claim Continuity(string id, Regime side) =>
        new(id, $"Profit is continuous at L = 0 from {(side == Regime.Advance ? "below" : "above")}", @case =>
        {
            Scenario scenario = @case.Scenario;
            double price = @case.Policy.Price;
            double cycle = @case.Policy.CycleYears;
            PaymentRegime cash = PaymentRegime.Of(scenario, Regime.Cash);
            double atZero = cash.Profit(0, price, cycle);
            double near = PaymentRegime
                .Of(scenario, side)
                .Profit((int)side * 1e-10 / PaperExample.DaysAYear, price, cycle);
            double revenueAndCosts = (2 * cash.Demand(0, price) * price) - atZero;
            return new(
                Math.Abs(near - atZero) <= Agreement * revenueAndCosts,
                $"{near:G9} next to zero and {atZero:G9} at zero"
            );
        }) { Over = side };

    private static Claim PriceAndCycle(string id, string statement, Regime side) =>
        new(id, statement, @case =>
        {
            if (Stationary(@case) is not ({ } policy, _))
            {
                return null;
            }

            double profit = @case.Regime.Profit(policy.PaymentYears, policy.Price, policy.CycleYears);
            return @case.Joint is { } best
                ? new(
                    Math.Abs((best.Policy.Price / policy.Price) - 1) < Agreement
                        && Math.Abs((best.Policy.CycleDays / policy.CycleDays) - 1) < Agreement,
                    $"they earn {profit:G6}, and the best is {best.Profit:G6}"
                )
                : new(profit >= 0, $"they earn {profit:G3}, less than the 0 of not selling");
        })
        {
            Over = side,
            Cases = [PaperExample.Case(Example with { MarketSize = 0.8 })],
            Correction = new("bT < 1", @case => Stationary(@case)?.Tau < 1),
        };

    /// <summary>
    /// Applies the price equation and the cycle equation in turn, which settles exactly where bT &lt; 2.
    /// </summary>
    private static (Policy Policy, double Tau)? Stationary(ClaimCase @case)
    {
        PaymentRegime regime = @case.Regime;
        double term = @case.Policy.PaymentYears;
        double kept = regime.KeptShare(term);
        double cycle = 0;
        double tau = 0;
        for (int round = 0; round < 2000 && kept > 0 && tau <= 2; round++)
        {
            double price = regime.BestPrice(term, cycle);
            double next = regime.BestCycle(term, price);
            tau = regime.Scenario.PriceSensitivity * regime.Scenario.HoldingCost * next / (2 * kept);
            if (double.IsNormal(next) && next - cycle <= 1e-13 * next)
            {
                return (@case.Policy with { Price = price, CycleDays = next * PaperExample.DaysAYear }, tau);
            }

            cycle = next;
        }

        return null;
    }

    private static Observation? PositiveRoot(ClaimCase @case)
    {
        if (
            BestTerm(@case, Regime.Advance) is not Outcome.Optimal { Plan.Policy: var best }
            || !Meets(@case, best, "theorem_2")
        )
        {
            return null;
        }

        double[] roots = [.. RootsOf20(@case).Where(root => root > 0).Order()];
        if (roots.Length == 0)
        {
            return new(false, $"(20) has no positive root, and the best term is {best.PaymentYears:G4}");
        }

        bool isBest = roots.Any(root => Math.Abs(root - best.PaymentYears) <= Agreement * root);
        return new(
            isBest,
            $"the positive root is {roots[0]:G4}, but advance needs L ≤ 0, and the best term is {best.PaymentYears:G4}"
        );
    }

    private static double[] RootsOf20(ClaimCase @case)
    {
        // At L = 1, the terms of (20) are its coefficients.
        double[] terms = Equation20(@case, 1);
        (Complex one, Complex other) = FindRoots.Quadratic(terms[2..].Sum(), terms[1], terms[0]);
        return
        [
            .. new[] { one, other }
                .Where(root => root.Imaginary == 0 && double.IsFinite(root.Real))
                .Select(root => root.Real),
        ];
    }

    private static Observation? NegativeRoot(ClaimCase @case)
    {
        if (BestTerm(@case, Regime.Advance) is not Outcome.Optimal { Plan.Policy: var best })
        {
            return null;
        }

        // The left side of (20) has the sign of minus the slope, so at L = 0 it must not be positive.
        double[] terms = Equation20(@case, best.PaymentYears);
        return new(
            best.PaymentDays == 0 ? terms.Sum() <= 0 : Vanishes(terms),
            $"at the best term, {best.PaymentYears:G4}, (20) leaves {terms.Sum():F6}"
        );
    }

    private static Observation SpecialCase(ClaimCase @case)
    {
        double r = @case.Scenario.InterestRate.GetValueOrDefault();
        double d1 = @case.Scenario.AdvanceDiscount;
        double[] printed = Equation20(@case, (1 / r) - (d1 / 2));
        double[] corrected = Equation20(@case, (1 / r) - (1 / (2 * d1)));
        return new(
            Vanishes(printed),
            $"(20) leaves {printed.Sum():F4} there, and {Math.Abs(corrected.Sum()):F4} at 1/r − 1/(2·d1)"
        );
    }

    private static Observation? CreditRoot(ClaimCase @case)
    {
        Outcome outcome = BestTerm(@case, Regime.Credit);
        if (!Meets(@case, @case.Policy, "theorem_4") || outcome is not (Outcome.Optimal or Outcome.Unbounded))
        {
            return null;
        }

        if (outcome is not Outcome.Optimal { Plan.Policy: var best })
        {
            return new(false, $"(29) has no root, and profit rises for ever");
        }

        Scenario scenario = @case.Scenario;
        double alpha = scenario.CreditSensitivity.GetValueOrDefault();
        double d2 = scenario.DefaultRisk.GetValueOrDefault();
        double collected = best.Price * Math.Exp(-d2 * best.PaymentYears);
        double[] parts =
        [
            alpha * collected,
            -d2 * collected,
            -scenario.InterestShare * best.Price * (1 + (alpha * best.PaymentYears)),
            -alpha * ((scenario.HoldingCost * best.CycleYears / 2) + scenario.UnitCost),
        ];
        return parts.All(part => part == 0)
            ? new(false, $"every term solves (29)")
            : new(Vanishes(parts), $"at the best term, {best.PaymentYears:G4}, (29) leaves {Math.Abs(parts.Sum()):F6}");
    }

    private static double[] Equation20(ClaimCase @case, double years)
    {
        Scenario scenario = @case.Scenario;
        double p = @case.Policy.Price;
        double alpha = scenario.AdvanceSensitivity.GetValueOrDefault();
        double d1 = scenario.AdvanceDiscount;
        double halfRate = scenario.InterestShare;
        double net = alpha - (scenario.PriceSensitivity * d1 * p);
        double margin = p - scenario.UnitCost - (scenario.HoldingCost * @case.Policy.CycleYears / 2);
        return
        [
            net * d1 * halfRate * p * years * years,
            ((net * (halfRate - d1)) + (2 * d1 * halfRate)) * p * years,
            -net * margin,
            -d1 * p,
            halfRate * p,
        ];
    }

    private static bool Vanishes(double[] terms) => Math.Abs(terms.Sum()) <= Agreement * terms.Sum(Math.Abs);

    private static bool Meets(ClaimCase @case, Policy policy, string theorem) =>
        @case.AssumptionAt(policy, theorem) is { Holds: true };

    private static Outcome BestTerm(ClaimCase @case, Regime regime) =>
        Solver
            .BestTerm(@case.Scenario, regime, @case.Policy.Price, @case.Policy.CycleDays)
            .IfFail(new Outcome.Infeasible());
}
