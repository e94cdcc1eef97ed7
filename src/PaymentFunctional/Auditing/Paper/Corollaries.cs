namespace PaymentFunctional;

/// <summary>
/// The monotonicity claims of Corollaries 1 and 2, each under two readings. Held: equation (16), (17), (26) or (27) with the
/// other decision fixed. Joint: price and cycle both solved again. docs/errata.md derives the conditions.
/// </summary>
internal static class Corollaries
{
    /// <summary>The relative rise of the cause, and the least relative change of the effect that is not rounding.</summary>
    private const double Rise = 1e-3,
        Noise = 1e-12;

    private static readonly ScenarioInputs Example = PaperExample.Inputs;

    public static IReadOnlyList<Claim> All { get; } =
    [
        .. Both("P1", "rises", "c", "d1", "h"),
        .. Both("P1", "falls", "r"),
        Held("P1", "falls", "λ"),
        Joint("P1", "falls", "λ", ThinMargin(-0.1), "bT·λp < 2", at => at.Tau * at.X < 2),
        Held("P1", "rises", "L", PaperExample.Case(Example, -0.5), "s·(λp − 1) > λ·d1·P", at =>
            at.Drag > at.DiscountPull
        ),
        Joint("P1", "rises", "L", PaperExample.Case(Example, -0.5), "2s·(λp − 1) − α1·bT > (2 − bT)·λ·d1·P", at =>
            at.PriceSlope > at.DiscountPull
        ),
        .. Both("T1", "rises", "o", "P"),
        .. Both("T1", "falls", "h"),
        Held("T1", "falls", "L", PaperExample.Case(Example, -0.198), "α1 > λ·d1·P", at =>
            at.Sensitivity > at.DiscountPull
        ),
        Joint(
            "T1",
            "falls",
            "L",
            PaperExample.Case(Example with { AdvanceSensitivity = 0.003 }, -0.198),
            "α1 > s·(λp − 1)",
            at => at.Sensitivity > at.Drag
        ),
        .. Both("P2", "rises", "c", "d2", "h", "r"),
        Held("P2", "rises", "L"),
        Joint(
            "P2",
            "rises",
            "L",
            PaperExample.Case(Example with { CreditSensitivity = 5 }, 0.01),
            "2s·(λp − 1) > α2·bT",
            at => at.PriceSlope > 0
        ),
        Held("P2", "falls", "λ"),
        Joint("P2", "falls", "λ", ThinMargin(0.01), "bT·λp < 2", at => at.Tau * at.X < 2),
        .. Both("T2", "rises", "o", "P"),
        .. Both("T2", "falls", "h"),
        Held("T2", "falls", "L"),
        Joint("T2", "falls", "L", PaperExample.Case(Example, 10), "α2 > s·(λp − 1)", at => at.Sensitivity > at.Drag),
    ];

    private static ClaimCase ThinMargin(double years) => PaperExample.Case(Example with { MarketSize = 1 }, years);

    private static IEnumerable<Claim> Both(string effect, string direction, params string[] causes) =>
        causes.SelectMany(cause => new[] { Held(effect, direction, cause), Joint(effect, direction, cause) });

    private static Claim Held(
        string effect,
        string direction,
        string cause,
        ClaimCase? counterexample = null,
        string condition = "",
        Func<Point, bool>? isMet = null
    ) => Monotone(effect, direction, cause, "held", HeldPolicy, counterexample, condition, isMet);

    private static Claim Joint(
        string effect,
        string direction,
        string cause,
        ClaimCase? counterexample = null,
        string condition = "",
        Func<Point, bool>? isMet = null
    ) =>
        Monotone(
            effect,
            direction,
            cause,
            "joint",
            (@case, _) => @case.Joint?.Policy,
            counterexample,
            condition,
            isMet
        );

    private static Claim Monotone(
        string effect,
        string direction,
        string cause,
        string reading,
        Func<ClaimCase, bool, Policy?> decide,
        ClaimCase? counterexample,
        string condition,
        Func<Point, bool>? isMet
    )
    {
        bool ofPrice = effect[0] == 'P';

        // A price that is solved for is no input, so it is raised through the unit cost.
        string raised = cause == "P" && reading == "joint" ? "c" : cause;
        return new(
            $"{effect}-{(cause == "λ" ? "lambda" : cause)}-{reading}",
            $"{effect} {direction} with {cause}{(raised == cause ? "" : ", as c raises it")} ({reading})",
            Observe
        )
        {
            Over = effect[1] == '1' ? Regime.Advance : Regime.Credit,
            Cases = counterexample is null ? [] : [counterexample],
            Correction = isMet is null
                ? null
                : new(condition, @case =>
                    Meets(@case) is { } before && Meets(Raise(@case, raised)) == before ? before : null
                ),
        };

        bool? Meets(ClaimCase @case) =>
            decide(@case, ofPrice) is { } policy ? isMet(new(@case.Scenario, policy)) : null;

        double? Effect(ClaimCase @case) =>
            decide(@case, ofPrice) is { } policy
                ? ofPrice
                    ? policy.Price
                    : policy.CycleYears
                : null;

        Observation? Observe(ClaimCase @case) =>
            (Effect(@case), Effect(Raise(@case, raised))) is ({ } before, { } after)
            && Math.Abs(after - before) > Noise * before
                ? new(
                    after > before == (direction == "rises"),
                    $"as {raised} rises by 0.1%, {effect} goes from {before:G9} to {after:G9}"
                )
                : null;
    }

    private static Policy? HeldPolicy(ClaimCase @case, bool ofPrice)
    {
        (Scenario scenario, Policy held) = (@case.Scenario, @case.Policy);
        Policy policy = ofPrice
            ? held with
            {
                Price = ProfitModel.PriceForCycle(scenario, held.PaymentDays, held.CycleDays),
            }
            : held with
            {
                CycleDays = ProfitModel.CycleForPrice(scenario, held.PaymentDays, held.Price),
            };
        Terms terms = Terms.Of(scenario, held.Regime);
        return
            terms.Kept(held.PaymentYears).Share > 0
            && !terms.DiscountsEverything(held.PaymentDays)
            && double.IsNormal(policy.CycleDays)
            ? policy
            : null;
    }

    private static ClaimCase Raise(ClaimCase @case, string symbol) =>
        symbol switch
        {
            "L" => @case with
            {
                Policy = @case.Policy with
                {
                    PaymentDays = @case.Policy.PaymentDays + (Rise * Math.Abs(@case.Policy.PaymentDays)),
                },
            },
            "P" => @case with { Policy = @case.Policy with { Price = @case.Policy.Price * (1 + Rise) } },
            _ => @case with
            {
                Inputs = @case.Inputs.With(
                    PaperExample.Symbols[symbol],
                    @case.Inputs[PaperExample.Symbols[symbol]] * (1 + Rise)
                ),
            },
        };

    /// <summary>The quantities that the conditions are written in.</summary>
    private sealed class Point(Scenario scenario, Policy policy)
    {
        private readonly Terms terms = Terms.Of(scenario, policy.Regime);

        public double Sensitivity => terms.Sensitivity;

        /// <summary>λp.</summary>
        public double X => scenario.PriceSensitivity * policy.Price * terms.PaidShare(policy.PaymentYears);

        /// <summary>bT.</summary>
        public double Tau =>
            scenario.PriceSensitivity
            * scenario.HoldingCost
            * policy.CycleYears
            / (2 * terms.Kept(policy.PaymentYears).Share);

        /// <summary>s·(λp − 1).</summary>
        public double Drag => terms.Kept(policy.PaymentYears).Shrinkage * (X - 1);

        /// <summary>λ·d1·P.</summary>
        public double DiscountPull => scenario.PriceSensitivity * terms.Discount * policy.Price;

        /// <summary>The slope of the joint λp in L.</summary>
        public double PriceSlope => ((2 * Drag) - (Sensitivity * Tau)) / (2 - Tau);
    }
}
