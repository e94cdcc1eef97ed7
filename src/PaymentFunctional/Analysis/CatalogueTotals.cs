namespace PaymentFunctional;

/// <summary>Running sums over a catalogue that may be too large to hold.</summary>
internal sealed class CatalogueTotals
{
    private readonly Dictionary<Regime, (long Products, double Profit)> regimes = [];

    public long Products { get; private set; }

    public long WithGain { get; private set; }

    public double Gain { get; private set; }

    public long Optimal => regimes.Values.Sum(regime => regime.Products);

    public double Profit => regimes.Values.Sum(regime => regime.Profit);

    public (long Products, double Profit) In(Regime regime) => regimes.GetValueOrDefault(regime);

    public void Add(in Solution solution, double? gain)
    {
        (Products, WithGain, Gain) = (Products + 1, WithGain + (gain is null ? 0 : 1), Gain + gain.GetValueOrDefault());
        if (solution.Plan is { Policy.Regime: var regime } plan)
        {
            regimes[regime] = (In(regime).Products + 1, In(regime).Profit + plan.Profit);
        }
    }
}
