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

    /// <summary>The product.</summary>
    public Scenario Scenario { get; }

    /// <summary>What to do.</summary>
    public Solution Solution { get; }

    /// <summary>The odds of the gain; null without an optimum, or with an <see cref="ObstacleToOdds"/>.</summary>
    public Odds? Odds { get; }

    /// <summary>The estimate that is too loose to give odds, if there is one.</summary>
    public InputError? ObstacleToOdds { get; }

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
}
