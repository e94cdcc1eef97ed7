using System.Collections.Immutable;
using System.ComponentModel;

namespace PaymentFunctional;

/// <summary>Sums over products that were each solved alone.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct CatalogueTotals
{
    /// <summary>The products that have an optimum.</summary>
    public long Products { get; private init; }

    /// <summary>What they earn a year.</summary>
    public double Profit { get; private init; }

    /// <summary>Those of them that have a gain.</summary>
    public long WithGain { get; private init; }

    /// <summary>The sum of their gains.</summary>
    public double Gain { get; private init; }

    /// <summary>The part of that which is owed to new terms.</summary>
    public double GainFromTerms { get; private init; }

    /// <summary>The odds of the sum; null if no advice had any, or if products without odds matter to it.</summary>
    public Odds? Odds => Drawn?.Odds.Value;

    private (ImmutableStack<ProductGain> Gains, Lazy<Odds?> Odds)? Drawn { get; init; }

    /// <summary>The totals with one more product, and its odds.</summary>
    /// <param name="advice">The product's advice.</param>
    public CatalogueTotals Add(Advice advice)
    {
        ArgumentNullException.ThrowIfNull(advice);
        CatalogueTotals totals = Add(advice.Scenario, advice.Solution);
        if (advice.UncertainGain is not { } gain)
        {
            return totals;
        }

        ImmutableStack<ProductGain> gains = (Drawn?.Gains ?? []).Push(gain);
        return totals with { Drawn = (gains, new(() => ProductGain.OddsOfSum(gains))) };
    }

    /// <summary>The totals with one more product.</summary>
    /// <param name="scenario">The product.</param>
    /// <param name="solution">Its solution.</param>
    public CatalogueTotals Add(Scenario scenario, in Solution solution)
    {
        if (solution.Plan is not { } plan)
        {
            return this;
        }

        double? gain = ProfitModel.Gain(scenario, solution);
        return this with
        {
            Products = Products + 1,
            Profit = Profit + plan.Profit,
            WithGain = WithGain + (gain is null ? 0 : 1),
            Gain = Gain + gain.GetValueOrDefault(),
            GainFromTerms = GainFromTerms + (gain is null ? 0 : ProfitModel.GainFromTerms(scenario, solution) ?? 0),
        };
    }
}
