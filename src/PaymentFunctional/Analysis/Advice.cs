using LanguageExt;

namespace PaymentFunctional;

/// <summary>A product's solution, with the odds of its gain.</summary>
public sealed class Advice
{
    private Advice(Scenario scenario, in Solution solution, GainSample? sample)
    {
        Scenario = scenario;
        Solution = solution;
        Sample = sample;
        (Odds, ObstacleToOdds) = sample is null ? default : Odds.Of(sample);
    }

    /// <summary>The product, with its limits narrowed if the advice is held back.</summary>
    public Scenario Scenario { get; }

    /// <summary>What to do.</summary>
    public Solution Solution { get; }

    /// <summary>The odds of the gain; null without an optimum, or with an <see cref="ObstacleToOdds"/>.</summary>
    public Odds? Odds { get; }

    /// <summary>The estimate that is too loose to give odds, if there is one.</summary>
    public InputError? ObstacleToOdds { get; }

    /// <summary>What careful advice moves less far than is best at face value.</summary>
    public HeldBack HeldBack { get; private init; }

    /// <summary>The best at face value, if the advice is held back from it.</summary>
    public Plan? FaceValue { get; private init; }

    /// <summary>The limits whose removal would raise the profit. Those that hold the advice back are not among them.</summary>
    public IReadOnlyList<BindingLimit> BindingLimits =>
        [.. LimitAnalysis.Binding(Scenario, Solution).Where(binding => !Narrowed.Contains(binding.Limit))];

    private Input[] Narrowed =>
        (LimitSet.Menus.If(HeldBack != HeldBack.None) | LimitSet.Prices.If(HeldBack.HasFlag(HeldBack.Price))).Inputs();

    internal GainSample? Sample { get; }

    /// <summary>The optimum, and the odds of its gain.</summary>
    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="uncertainties">At most one for each input.</param>
    public static Validation<InputError, Advice> For(Scenario scenario, IReadOnlyList<Uncertainty> uncertainties)
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(uncertainties);
        if (scenario.CurrentPrice is null)
        {
            return Odds.NoGain;
        }

        Solution solution = Solver.SolutionOf(scenario);
        GainSample? sample = solution.Plan is { } plan
            ? new DrawnProduct(scenario, uncertainties).OverToday(Course.Of(scenario, plan.Policy))
            : null;
        return new Advice(scenario, solution, sample);
    }

    /// <summary>
    /// Careful advice: it moves the price only as far as the evidence carries, and keeps today's terms unless a change
    /// is likely enough to pay. The shape of the demand curve is drawn too.
    /// </summary>
    /// <param name="scenario">The product, with a current price.</param>
    /// <param name="uncertainties">At most one for each input.</param>
    /// <param name="minChance">The least chance of a gain that a change must have, from 0 to 1.</param>
    public static Validation<InputError, Advice> For(
        Scenario scenario,
        IReadOnlyList<Uncertainty> uncertainties,
        double minChance
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(uncertainties);
        InputError?[] checks = [scenario.CurrentPrice is null ? Odds.NoGain : null, Input.MinChance.Check(minChance)];
        return Validated.Unless(checks, () => Careful(scenario, uncertainties, minChance));
    }

    private static Advice Careful(Scenario scenario, IReadOnlyList<Uncertainty> uncertainties, double minChance)
    {
        Solution face = Solver.SolutionOf(scenario);
        if (face.Plan is not { } best)
        {
            return new(scenario, face, sample: null);
        }

        DrawnProduct drawn = new(scenario, uncertainties, bends: true);
        (Scenario narrowed, HeldBack held) = CarefulProduct.Of(scenario, best.Policy, drawn, minChance);
        Solution solution = Solver.SolutionOf(narrowed);
        GainSample? sample = solution.Plan is { } plan ? drawn.OverToday(Course.Of(narrowed, plan.Policy)) : null;
        return new(narrowed, solution, sample) { HeldBack = held, FaceValue = held == HeldBack.None ? null : best };
    }
}
