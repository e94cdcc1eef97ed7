using static System.FormattableString;

namespace PaymentFunctional.Paper;

/// <summary>
/// What the source paper's prose says of its example and of Tables 2 to 5, whose bodies are not available.
/// </summary>
internal static class Insights
{
    private static readonly ScenarioInputs Example = PaperExample.Inputs;

    private static readonly Result Price = new("price", plan => plan.Policy.Price);
    private static readonly Result NetPrice = new("net price", plan => plan.NetPrice);
    private static readonly Result Term = new("term", plan => Math.Abs(plan.Policy.PaymentYears));
    private static readonly Result Cycle = new("cycle", plan => plan.Policy.CycleYears);
    private static readonly Result Profit = new("profit", plan => plan.Profit);

    /// <summary>
    /// Advance has an optimum if the best profit has stopped rising by the term at which the discount reaches 100%.
    /// </summary>
    private static readonly Correction AdvanceEnds = new(
        "α1 > s·λp at L = −1/d1, without which advance has no optimum",
        @case =>
        {
            double years = -1 / @case.Scenario.AdvanceDiscount;
            PaymentRegime advance = PaymentRegime.Of(@case.Scenario, Regime.Advance);
            Plan? end = PaperExample.Case(@case.Inputs with { AdvanceDiscount = 0 }, years).Joint;
            return advance.Sensitivity > advance.Shrinkage(years) * @case.Scenario.PriceSensitivity * end?.NetPrice;
        }
    );

    public static IReadOnlyList<Claim> OfExample { get; } =
    [
        new("example-lambda", "The example's results come from λ = 0.1", GivesThePrintedProfit)
        {
            Cases = [PaperExample.Case(Example with { PriceSensitivity = 0.1 })],
        },
        new("example-assumption", "The example meets the assumption α1 ≥ λ·d1·P", MeetsTheAssumption)
        {
            Cases = [PaperExample.Case(Example, -0.198)],
        },
    ];

    public static IReadOnlyList<Claim> OfTables { get; } =
    [
        Wins(
            "table-2-advance",
            "Table 2: advance wins if α1 = α2 ≤ 0.0153",
            Regime.Advance,
            BothAlphas(0.0153, 0.0143, 0.0133)
        ) with
        {
            Correction = AdvanceEnds,
        },
        Wins("table-2-cash", "Table 2: cash wins if α1 = α2 = 0.1153", Regime.Cash, BothAlphas(0.1153)),
        Wins(
            "table-2-credit",
            "Table 2: credit wins if α1 = α2 ≥ 0.2153",
            Regime.Credit,
            BothAlphas(0.2153, 0.3153, 0.4153)
        ),
        .. Moves(2, Regime.Credit, Input.CreditSensitivity, [0.2153, 0.3153, 0.4153], +1, Price),
        PriceMoves(2, Input.AdvanceSensitivity, [0.0138, 0.0143, 0.0153], -1, holdsForNet: false),
        new("table-3-discount", "Table 3: without a discount, the advance profit is 166.35", _ =>
            ProfitWithoutDiscount()
        )
        {
            Cases = [PaperExample.Case(Example)],
        },
        PriceMoves(3, Input.AdvanceDiscount, [0, 0.05, 0.1, 0.15, 0.2], +1, holdsForNet: false),
        .. Moves(4, Regime.Credit, Input.DefaultRisk, [0.1, 0.11, 0.12, 0.125, 0.13], -1, Price, Term, Cycle, Profit),
        Wins(
            "table-4-credit",
            "Table 4: credit wins when the default risk is low",
            Regime.Credit,
            Along(Input.DefaultRisk, 0.1, 0.11, 0.12, 0.125)
        ),
        Wins(
            "table-5-credit",
            "Table 5: credit wins when λ is low",
            Regime.Credit,
            Along(Input.PriceSensitivity, 0.03, 0.04, 0.05)
        ),
        Wins(
            "table-5-advance",
            "Table 5: advance wins when λ is high",
            Regime.Advance,
            Along(Input.PriceSensitivity, 0.06, 0.07, 0.1)
        ) with
        {
            Correction = AdvanceEnds,
        },
        .. Moves(5, Regime.Credit, Input.PriceSensitivity, [0.03, 0.04, 0.05, 0.06], -1, Price, Term, Profit),
        .. Moves(5, Regime.Advance, Input.PriceSensitivity, [0.05, 0.055, 0.06], +1, Term, Cycle),
        .. Moves(5, Regime.Advance, Input.PriceSensitivity, [0.05, 0.055, 0.06], -1, Profit),
        PriceMoves(5, Input.PriceSensitivity, [0.05, 0.055, 0.06], -1, holdsForNet: true),
    ];

    private static Observation GivesThePrintedProfit(ClaimCase @case)
    {
        double profit = Solver.SolutionOf(@case.Scenario).CreditProfit.GetValueOrDefault();
        return new(
            Math.Round(profit, 2) == 1253.04,
            $"λ = 0.1 gives a best credit profit of {profit:F2}, not 1253.04; λ = 0.05 gives the printed results"
        );
    }

    private static Observation? MeetsTheAssumption(ClaimCase @case) =>
        @case.AssumptionAt(@case.Policy, "advance_lowers_demand") is { } one
            ? new(one.Holds, $"{one.Left:G4} against {one.Right:G4}")
            : null;

    private static Observation ProfitWithoutDiscount()
    {
        PublishedFigure figure = PaperExample.ProfitWithoutDiscount;
        return new(figure.IsReproduced, $"it is {figure.Computed:F4}, as at every d1");
    }

    private static ClaimCase[] Along(Input input, params double[] values) =>
        [.. values.Select(value => PaperExample.Case(Example.With(input, value)))];

    private static ClaimCase[] BothAlphas(params double[] values) =>
        [
            .. values.Select(value =>
                PaperExample.Case(Example with { AdvanceSensitivity = value, CreditSensitivity = value })
            ),
        ];

    private static Claim Wins(string id, string statement, Regime regime, ClaimCase[] cases) =>
        new(id, statement, @case =>
        {
            ScenarioInputs at = @case.Inputs;
            string terms = Invariant($"α1={at.AdvanceSensitivity} α2={at.CreditSensitivity}");
            string place = Invariant($"{terms} d2={at.DefaultRisk} λ={at.PriceSensitivity}");
            return Solver.SolutionOf(@case.Scenario).Plan is { Policy: var policy } plan
                ? new(policy.Regime == regime, $"L = {policy.PaymentYears:G4} earns {plan.Profit:F2} at {place}")
                : new(false, $"there is no optimum at {place}");
        }) { Cases = cases };

    /// <summary>In advance, "the price" can be read as the list price or as the net price, so both are tried.</summary>
    private static Claim PriceMoves(int table, Input input, double[] grid, int direction, bool holdsForNet)
    {
        Claim listed = Moves(table, Regime.Advance, input, grid, direction, Price).Single();
        Claim net = Moves(table, Regime.Advance, input, grid, direction, NetPrice).Single();
        return listed with
        {
            Observe = @case => (@case.MeansNetPrice ? net : listed).Observe(@case),
            Cases = [.. listed.Cases, .. net.Cases.Select(@case => @case with { MeansNetPrice = true })],
            Correction = new($"the price is read as the {(holdsForNet ? "net" : "list")} price", @case =>
                @case.MeansNetPrice == holdsForNet
            ),
        };
    }

    /// <summary>Claims that results of a regime move one way at each step along a grid.</summary>
    private static IEnumerable<Claim> Moves(
        int table,
        Regime regime,
        Input input,
        double[] grid,
        int direction,
        params Result[] results
    ) =>
        results.Select(result =>
        {
            string name = regime == Regime.Advance ? "advance" : "credit";
            string verb = direction > 0 ? "rises" : "falls";
            string statement = Invariant($"Table {table}: under {name}, the {result} {verb} with {input}");
            return new Claim(Invariant($"table-{table}-{name}-{result}"), statement, @case =>
            {
                double from = @case.Inputs[input].GetValueOrDefault();
                double to = grid.First(value => value > from);
                Plan? atFrom = PaperExample.Best(@case.Inputs, regime);
                Plan? atTo = PaperExample.Best(@case.Inputs.With(input, to), regime);
                if (atFrom is not { } first || atTo is not { } second)
                {
                    return null;
                }

                double before = result.Of(first);
                double after = result.Of(second);
                return new(
                    direction * (after - before) > 1e-9,
                    $"from {from} to {to}, the {result} goes from {before:G6} to {after:G6}"
                );
            }) { Cases = Along(input, grid[..^1]) };
        });

    private sealed record Result(string Name, Func<Plan, double> Of)
    {
        public override string ToString() => Name;
    }
}
