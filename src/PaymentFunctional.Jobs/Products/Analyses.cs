namespace PaymentFunctional.Jobs;

/// <summary>Works out what a person is shown of one product beside its optimum.</summary>
internal static class Analyses
{
    private static readonly PaymentTerms[] UsualTerms =
    [
        .. new double[] { -30, 0, 30, 60, 90 }.Select(PaymentTerms.Net),
    ];

    /// <summary>Within the limits that careful advice narrows, other regimes and terms would only seem to be ruled out.</summary>
    public static Alternatives? AlternativesTo(Product product) =>
        product is { Scenario: { } scenario, Advice.FaceValue: null }
            ? AlternativesOf(scenario, MenuOf(scenario))
            : null;

    public static ProductAnalysis? Of(Product product)
    {
        if (product.Advice?.AsGiven is not { } scenario)
        {
            return null;
        }

        (PaymentTerms Terms, Outcome? Best)[] menu = MenuOf(scenario);
        return new()
        {
            Scenario = scenario,
            Alternatives = AlternativesOf(scenario, menu),
            ProfitByTerm = Landscape.ProfitByTerm(scenario),
            OnTheMenu = [.. menu.Select(one => one.Best).OfType<Outcome.Optimal>().Select(best => best.Plan)],
            Optimum = product.BestAtFaceValue is { } best ? OfOptimum(scenario, best) : null,
            SalesToPay = product.Solution.Plan is null ? Landscape.SalesToPay(product.Advice.Scenario) : null,
            RegimeMap = Landscape.RegimeMap(scenario),
            BreakEvens = [.. BreakEvensOf(scenario)],
            Audit = Audits.OfOptimum(product, scenario),
        };
    }

    public static ProfitSurface SurfaceAround(Scenario scenario, Plan plan) =>
        new(scenario, plan, Landscape.Surface(scenario, plan.Policy), LimitAnalysis.Binding(scenario));

    private static Alternatives AlternativesOf(Scenario scenario, (PaymentTerms, Outcome?)[] menu) =>
        scenario.KeepsCurrentTerms
            ? new([], [])
            : new(Array.ConvertAll(Wording.Regimes, regime => Solver.BestIn(scenario, regime)), menu);

    private static (PaymentTerms, Outcome?)[] MenuOf(Scenario scenario) =>
        [.. (scenario.AllowedTerms ?? []).Select(terms => (terms, BestAt(scenario, terms)))];

    private static Outcome? BestAt(Scenario scenario, PaymentTerms terms) =>
        scenario.Allows(terms) ? Solver.BestPriceAndCycle(scenario, terms).SuccessAsEnumerable().Single() : null;

    private static OptimumAnalysis OfOptimum(Scenario scenario, Plan best) =>
        new(
            SurfaceAround(scenario, best),
            ProfitModel.Evaluate(scenario, best.Policy).SuccessAsEnumerable().Single(),
            Sensitivity.Of(scenario)
        );

    private static IEnumerable<(PaymentTerms, BreakEven)> BreakEvensOf(Scenario scenario) =>
        from terms in scenario is { AllowedTerms: { } menu, KeepsCurrentTerms: false } ? menu : UsualTerms
        where !terms.Match(scenario.CurrentPaymentTerms.GetValueOrDefault())
        from tie in BreakEven.At(scenario, terms).SuccessAsEnumerable().ToArray()
        where tie.CurrentTermsProfit is not null
        select (terms, tie);
}
