using System.Globalization;

namespace PaymentFunctional;

/// <summary>
/// A product's optimum as a theorem that Coq can check: no allowed policy earns more than a bound, and the advised one
/// earns that bound less a millionth of it. It covers the source paper's model with longest terms.
/// </summary>
public sealed record CoqTheorem
{
    private const int BoundDigits = 10;
    private const double Millionth = 1e-6;

    /// <summary>The paper's inputs in either form, and those that have no effect on a lone product without some other.</summary>
    private static readonly InputSet Covered = InputSet.Where(input =>
        input.Role == InputRole.Delivery
        || new[]
        {
            Input.UnitCost,
            Input.OrderCost,
            Input.HoldingCost,
            Input.MarketSize,
            Input.PriceSensitivity,
            Input.CurrentPrice,
            Input.InterestRate,
            Input.AdvanceSensitivity,
            Input.CreditSensitivity,
            Input.AdvanceDiscount,
            Input.DefaultRisk,
            Input.MaxAdvanceDays,
            Input.MaxCreditDays,
            Input.DiscountUptake,
            Input.LeadDays,
            Input.DemandVariability,
        }.Any(known => input == known || input == known.OtherForm)
    );

    private CoqTheorem() { }

    /// <summary>The theorem and its proof, to follow Model.v and Certificate.v; null if there is none.</summary>
    public string? Source { get; private init; }

    /// <summary>The bound that it states; null if there is no theorem.</summary>
    public double? ProfitBound { get; private init; }

    /// <summary>Why there is no theorem; null if there is one.</summary>
    public string? Reason { get; private init; }

    /// <summary>States the solver's own answer.</summary>
    /// <param name="scenario">The product.</param>
    public static CoqTheorem ForOptimum(Scenario scenario)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (Solver.SolutionOf(scenario).Plan is not { } best)
        {
            return new() { Reason = "it has no optimum" };
        }

        if (OutsideTheModel(scenario) is [_, ..] inputs)
        {
            return new() { Reason = $"the source paper's model has no {string.Join(", ", inputs)}" };
        }

        return scenario.KeepsCurrentTerms
            ? new() { Reason = "it is held to today's terms for want of credit_lift_30d or advance_loss_30d" }
            : Of(scenario, best);
    }

    private static Input[] OutsideTheModel(Scenario scenario)
    {
        ScenarioInputs given = scenario.Inputs;
        Input[] limits = (scenario.PresentLimits & ~LimitSet.TermLengths).Inputs();
        InputSet others = given.Numbers.Without(Covered);
        return
        [
            .. Input.OfScenario.Where(input =>
                limits.Contains(input)
                || (input.IsNumber && others.Has(input) && given[input] != 0)
                || (input == Input.QuantityBreaks && scenario.Breaks is not null)
                || (input == Input.SupplierPaymentTerms && given.SupplierPaymentTerms.GetValueOrDefault() != default)
            ),
        ];
    }

    private static CoqTheorem Of(Scenario scenario, Plan best)
    {
        ExactProduct product = new(scenario);
        ExactTangent early = ExactTangent.Of(scenario, product, Regime.Advance, best.Profit);
        ExactTangent late = ExactTangent.Of(scenario, product, Regime.Credit, best.Profit);
        double bound = RoundedUp(Math.Max(early.Bound, late.Bound));

        // The solver may pass a limit by its allowance, and a theorem may not.
        Bounds days = new(-product.LongestDays(Regime.Advance), product.LongestDays(Regime.Credit));
        Policy advised = best.Policy with { PaymentDays = days.Clamp(best.Policy.PaymentDays) };
        Interval nearly = ((Exact)bound * (1 - (Exact)Millionth)).Value;
        return product.ProfitOf(advised)?.Lo >= nearly.Hi
            ? new() { ProfitBound = bound, Source = Written(product, advised, bound, early, late) }
            : new()
            {
                Reason = "rounding hides a millionth of its profit, as it does where a product all but breaks even",
            };
    }

    /// <summary>To a decimal that is surely no smaller.</summary>
    private static double RoundedUp(double bound)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(bound)) + 1 - BoundDigits);
        return Rounded(bound) > bound ? Rounded(bound) : Rounded(bound + unit);

        static double Rounded(double value) =>
            double.Parse(value.ToString($"G{BoundDigits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    private static string Written(
        ExactProduct product,
        Policy advised,
        Exact bound,
        ExactTangent early,
        ExactTangent late
    )
    {
        string policy = string.Join(
            ' ',
            Exact.YearsOf(advised.PaymentDays).Argument,
            ((Exact)advised.Price).Argument,
            Exact.YearsOf(advised.CycleDays).Argument
        );
        return $$"""
            {{string.Concat(product.Readings.Select(reading => $"(* {reading} *)\n"))}}Definition x : product := {|
              c := {{product.UnitCost}};
              o := {{product.OrderCost}};
              h := {{product.HoldingCost}};
              K := {{product.MarketSize}};
              λ := {{product.PriceSensitivity}};
              r := counted {{(product.CountsInFull ? "full" : "half")}} {{product.InterestRate}};
              α1 := {{product.AdvanceSensitivity}};
              α2 := {{product.CreditSensitivity}};
              d1 := {{product.AdvanceDiscount}};
              d2 := {{product.DefaultRisk}}
            |}.
            Definition longest := {| advance := {{Longest(Regime.Advance)}}; credit := {{Longest(Regime.Credit)}} |}.
            Definition bound := {{bound}}.

            Theorem optimum :
              (forall L P T, allowed x longest L P T -> TP x L P T <= bound)
              /\ allowed x longest {{policy}}
              /\ bound * (1 - 1/1000000) <= TP x {{policy}}.
            Proof.
              certify
                {{Hint(early)}}
                {{Hint(late)}}.
            Qed.
            """.ReplaceLineEndings("\n");

        string Longest(Regime regime) =>
            product.LongestDays(regime) is var days && double.IsFinite(days)
                ? $"at_most {Exact.YearsOf(days).Argument}"
                : "no_limit";

        static string Hint(ExactTangent tangent) =>
            $"{{| touching := {tangent.Touching}; buying := {tangent.Buying}; ordering := {tangent.Ordering} |}}";
    }
}
