using System.Buffers;
using System.ComponentModel;
using System.Text.Json.Serialization;
using LanguageExt;

namespace PaymentFunctional;

/// <summary>A product with its solution, and all that follows from the two. They cannot be mismatched.</summary>
public sealed class Advice
{
    private readonly Solution solution;

    internal Advice(Scenario scenario, in Solution solution, ProductGain? gain = null, DrawnProduct? drawn = null)
    {
        Scenario = scenario;
        AsGiven = scenario;
        this.solution = solution;
        UncertainGain = gain;
        (Odds, ObstacleToOdds) = gain?.ItsOdds(drawn) ?? default;
    }

    /// <summary>The product, with its limits narrowed if the advice is held back.</summary>
    public Scenario Scenario { get; }

    /// <summary>What to do.</summary>
    [JsonIgnore]
    public ref readonly Solution Solution => ref solution;

    /// <summary>A copy of <see cref="Solution"/>, since a serialiser cannot read a reference.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [JsonPropertyName(nameof(Solution))]
    public Solution SolutionCopy => solution;

    /// <summary>How much more that earns than today's price and terms; null without an optimum or a current price.</summary>
    public double? Gain => ProfitModel.Gain(Scenario, solution);

    /// <summary>The part of it that a new price alone would not bring.</summary>
    public double? GainFromTerms => ProfitModel.GainFromTerms(Scenario, solution);

    /// <summary>When to order, what spoils, and whether to take the supplier's discount; null without an optimum.</summary>
    public Replenishment? Replenishment => solution.Plan is { } plan ? ProfitModel.Replenish(Scenario, plan) : null;

    /// <summary>Reasons to look again before acting, counting the interest basis as not chosen on purpose.</summary>
    public Caution Cautions =>
        PaymentFunctional.Cautions.Of(Scenario, solution, basisWasChosen: false)
        | PaymentFunctional.Cautions.Of(Odds, Scenario, solution.Plan);

    /// <summary>The odds of the gain; null without an optimum, or with an <see cref="ObstacleToOdds"/>.</summary>
    public Odds? Odds { get; }

    /// <summary>The estimate that is too imprecise to give odds, if there is one.</summary>
    public InputError? ObstacleToOdds { get; }

    /// <summary>What careful advice moves less far than is best at face value.</summary>
    public HeldBack HeldBack { get; private init; }

    /// <summary>The best at face value, if the advice is held back from it.</summary>
    public Plan? FaceValue { get; private init; }

    /// <summary>The product within its own limits, before careful advice narrowed them.</summary>
    public Scenario AsGiven { get; private init; }

    /// <summary>The limits whose removal would raise the profit. Those that hold the advice back are not among them.</summary>
    public IReadOnlyList<BindingLimit> BindingLimits =>
        [.. LimitAnalysis.Binding(Scenario, Solution).Where(binding => !Narrowed.Contains(binding.Limit))];

    private Input[] Narrowed =>
        (LimitSet.Menus.If(HeldBack != HeldBack.None) | LimitSet.Prices.If(HeldBack.HasFlag(HeldBack.Price))).Inputs();

    internal ProductGain? UncertainGain { get; }

    /// <summary>The optimum.</summary>
    /// <param name="scenario">The product.</param>
    public static Advice For(Scenario scenario) => new(scenario, Solver.SolutionOf(scenario));

    /// <summary>The optimum of each of many products, as fast as <see cref="Solver.SolveMany(ReadOnlySpan{Scenario}, Span{Solution}, int)"/>.</summary>
    /// <param name="scenarios">The products.</param>
    /// <param name="maxThreads">At least 1, which keeps the work on the calling thread.</param>
#pragma warning disable RS0027 // It was released with its optional parameter.
    public static IReadOnlyList<Advice> ForEach(ReadOnlySpan<Scenario> scenarios, int maxThreads = int.MaxValue) =>
        ForEach(scenarios, maxThreads, CancellationToken.None);
#pragma warning restore RS0027

    /// <summary>The same, with a way to stop.</summary>
    /// <param name="scenarios">The products.</param>
    /// <param name="maxThreads">At least 1, which keeps the work on the calling thread.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    public static IReadOnlyList<Advice> ForEach(
        ReadOnlySpan<Scenario> scenarios,
        int maxThreads,
        CancellationToken cancellationToken
    )
    {
        Solution[] solutions = ArrayPool<Solution>.Shared.Rent(scenarios.Length);
        Solver.SolveMany(scenarios, solutions.AsSpan(0, scenarios.Length), maxThreads, cancellationToken);
        Advice[] advice = new Advice[scenarios.Length];
        for (int at = 0; at < advice.Length; at++)
        {
            advice[at] = new(scenarios[at], solutions[at]);
        }

        ArrayPool<Solution>.Shared.Return(solutions);
        return advice.AsReadOnly();
    }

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
        ProductGain? gain = solution.Plan is { } plan
            ? new(scenario, [.. uncertainties], FollowedPolicy.Of(scenario, plan.Policy), DrawsCurvature: false)
            : null;
        return new Advice(scenario, solution, gain);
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
            return new(scenario, face);
        }

        DrawnProduct drawn = new(scenario, uncertainties, drawsCurvature: true);
        (Scenario narrowed, HeldBack held) = CarefulProduct.Of(scenario, best.Policy, drawn, minChance);
        Solution solution = Solver.SolutionOf(narrowed);
        ProductGain? gain = solution.Plan is { } plan
            ? new(scenario, [.. uncertainties], FollowedPolicy.Of(narrowed, plan.Policy), DrawsCurvature: true)
            : null;
        return new(narrowed, solution, gain, drawn)
        {
            AsGiven = scenario,
            HeldBack = held,
            FaceValue = held == HeldBack.None ? null : best,
        };
    }
}
