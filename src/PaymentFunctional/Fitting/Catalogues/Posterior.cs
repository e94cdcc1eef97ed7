using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>An estimate of one product, whose error is in part its own and in part shared with the others.</summary>
internal readonly record struct Posterior(double Value, double OwnVariance, SharedError Shared)
{
    public Estimate Estimate => new(Value, Math.Sqrt(OwnVariance + Shared.Variance));

    /// <summary>A weighted mean over the deviations that products may have between them. One is true for all, so its error is shared.</summary>
    /// <param name="parts">The estimate at each deviation.</param>
    /// <param name="weights">The chance of each.</param>
    /// <param name="standardised">Each deviation, standardised.</param>
    public static Posterior Mix(Posterior[] parts, double[] weights, double[] standardised)
    {
        double value = Mean(at => parts[at].Value);
        SharedError shared = new(
            Mean(at => parts[at].Shared.Level),
            Mean(at => parts[at].Shared.Tilt),
            Mean(at => parts[at].Value * standardised[at])
        );
        double variance = Mean(at =>
            parts[at].OwnVariance + parts[at].Shared.Variance + Math.Pow(parts[at].Value - value, 2)
        );
        return new(value, Math.Max(0, variance - shared.Variance), shared);

        double Mean(Func<int, double> of) => weights.Select((weight, at) => weight * of(at)).Sum();
    }

    /// <summary>The same, given that the truth is above zero: the moments of a truncated normal.</summary>
    public Posterior Positive()
    {
        double error = Estimate.StandardError;
        double inverseMills = Normal.PDF(0, 1, Value / error) / Normal.CDF(0, 1, Value / error);
        double narrowing = 1 - (inverseMills * (inverseMills + (Value / error)));
        return Times(Math.Sqrt(narrowing)) with { Value = Value + (inverseMills * error) };
    }

    public Posterior Times(double factor) => new(Value * factor, OwnVariance * factor * factor, Shared.Times(factor));
}
