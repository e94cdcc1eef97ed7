using static System.FormattableString;

namespace PaymentFunctional.Reports;

/// <summary>Ranges to suggest for a catalogue that has none. Each is of an input that it gives, and holds every product's value.</summary>
internal static class UsualRanges
{
    public static string[] Of(ScenarioInputs[] products)
    {
        double[] elasticities = ValuesOf(Input.Elasticity);
        double[] sensitivities = ValuesOf(Input.PriceSensitivity);
        double[] lifts = ValuesOf(Input.CreditLift30d);
        List<string> ranges = [];
        if (elasticities is not [])
        {
            double most = Math.Max(4, Math.Ceiling(elasticities.Max()));
            double least = elasticities.Min() >= 1.5 ? 1.5 : elasticities.Min() / 2;
            ranges.Add(Invariant($"--range elasticity=-{most}:-{least:G2}"));
        }
        else if (sensitivities is not [])
        {
            ranges.Add(
                Invariant($"--range price_sensitivity={sensitivities.Min() / 2:G2}:{sensitivities.Max() * 1.5:G2}")
            );
        }

        if (lifts is not [])
        {
            ranges.Add(Invariant($"--range credit_lift_30d=0:{Math.Max(10, Math.Ceiling(100 * lifts.Max()))}%"));
        }

        return [.. ranges];

        double[] ValuesOf(Input input) => [.. products.Select(one => one[input]).OfType<double>().Select(Math.Abs)];
    }
}
