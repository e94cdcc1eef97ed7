using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>An estimate of one product, whose error is in part its own and in part shared with the others.</summary>
internal readonly record struct Posterior(double Value, double OwnVariance, SharedError Shared)
{
    public Estimate Estimate => new(Value, Math.Sqrt(OwnVariance + Shared.Variance));

    /// <summary>A weighted mean of several. How they differ counts as the product's own error.</summary>
    public static Posterior Mix(Posterior[] parts, double[] weights)
    {
        double total = weights.Sum();
        double value = Mean(part => part.Value);
        SharedError shared = new(Mean(part => part.Shared.Level), Mean(part => part.Shared.Tilt));
        double variance = Mean(part => part.OwnVariance + part.Shared.Variance + Math.Pow(part.Value - value, 2));
        return new(value, Math.Max(0, variance - shared.Variance), shared);

        double Mean(Func<Posterior, double> of) => parts.Select((part, at) => weights[at] * of(part)).Sum() / total;
    }

    /// <summary>The same, given that the truth is above zero: the moments of a truncated normal.</summary>
    public Posterior Positive()
    {
        double error = Estimate.StandardError;
        double ratio = Normal.PDF(0, 1, Value / error) / Normal.CDF(0, 1, Value / error);
        double narrowing = 1 - (ratio * (ratio + (Value / error)));
        return Times(Math.Sqrt(narrowing)) with { Value = Value + (ratio * error) };
    }

    public Posterior Times(double factor) =>
        new(Value * factor, OwnVariance * factor * factor, new(Shared.Level * factor, Shared.Tilt * factor));
}
