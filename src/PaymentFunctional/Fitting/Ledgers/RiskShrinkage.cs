using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace PaymentFunctional;

/// <summary>
/// Each customer's risk, where risks follow a gamma distribution and losses are Poisson. How much customers differ is
/// rarely clear, so the estimate is a mean over shapes of that distribution, each weighted by how well it fits.
/// </summary>
internal static class RiskShrinkage
{
    /// <summary>Half a loss, which is Jeffreys' prior, keeps a ledger without any from giving a risk of zero.</summary>
    private const double PriorLosses = 0.5;

    /// <summary>From risks that differ by three times their mean, to risks that differ by a tenth of it.</summary>
    private static IEnumerable<double> Shapes => Enumerable.Range(-6, 20).Select(step => Math.Pow(2, step / 2.0));

    /// <summary>Null if no closed invoice had a credit period.</summary>
    public static ShrunkEstimate[]? Of(Invoice[][] customers)
    {
        Debt[][] debts = Array.ConvertAll(customers, Debt.Among);
        double[] losses = [.. debts.SelectMany(own => own).Select(debt => debt.Lost).Where(lost => lost > 0)];
        double severity = losses is [] ? 1 : losses.Sum(lost => lost * lost) / losses.Sum();
        Experience[] experiences = Array.ConvertAll(debts, own => Experience.Of(own, severity));
        if (experiences.All(experience => experience.Exposure == 0))
        {
            return null;
        }

        GammaPrior[] priors = [.. Shapes.Select(shape => GammaPrior.Of(shape, experiences))];
        double likeliest = priors.Max(gamma => gamma.LogEvidence);
        double[] weights = Array.ConvertAll(priors, gamma => Math.Exp(gamma.LogEvidence - likeliest));
        double total = weights.Sum();
        return Array.ConvertAll(experiences, experience =>
        {
            ShrunkEstimate[] each = Array.ConvertAll(priors, gamma => gamma.For(experience));
            double risk = Mean(one => one.Value);
            double variance = Mean(one => Math.Pow(one.StandardError, 2) + Math.Pow(one.Value - risk, 2));
            return new ShrunkEstimate(
                risk,
                Math.Sqrt(variance),
                Mean(one => one.SharedError),
                Mean(one => one.OwnShare)
            );

            double Mean(Func<ShrunkEstimate, double> value) =>
                each.Select((one, at) => weights[at] * value(one)).Sum() / total;
        });
    }

    /// <summary>A customer's debts, as a count of losses and years of exposure at their effective sample size.</summary>
    private readonly record struct Experience(double Losses, double Exposure)
    {
        public static Experience Of(Debt[] debts, double severity)
        {
            // What is lost was at risk for half of its term, on average.
            double years = debts.Sum(debt => debt.Weight * debt.Years * (1 - (debt.Lost / 2)));
            double effectiveScale = debts is []
                ? 0
                : debts.Sum(debt => debt.Weight * debt.Years)
                    / (severity * debts.Sum(debt => debt.Weight * debt.Weight * debt.Years));
            return new(effectiveScale * debts.Sum(debt => debt.Weight * debt.Lost), effectiveScale * years);
        }
    }

    /// <summary>The distribution of risks at one shape, with its likeliest mean.</summary>
    /// <param name="Shape">k.</param>
    /// <param name="Mean">μ.</param>
    /// <param name="Error">That of ln μ.</param>
    /// <param name="LogEvidence">How well it fits, by Laplace's approximation.</param>
    private readonly record struct GammaPrior(double Shape, double Mean, double Error, double LogEvidence)
    {
        public static GammaPrior Of(double shape, Experience[] experiences)
        {
            // With very few customers, the whole prior would leave the mean without a peak.
            double prior = Math.Min(PriorLosses, shape * experiences.Count(one => one.Exposure > 0) / 2);
            double logMean = Bisection.FindRoot(log => Score(Math.Exp(log)), -60, 60, 1e-7, 200);
            double mean = Math.Exp(logMean);
            double information = experiences.Sum(one =>
                shape * mean * one.Exposure * (shape + one.Losses) / Math.Pow(shape + (mean * one.Exposure), 2)
            );
            double likelihood = experiences.Sum(one =>
                SpecialFunctions.GammaLn(shape + one.Losses)
                - SpecialFunctions.GammaLn(shape)
                + (one.Losses * Math.Log(mean / shape))
                - ((shape + one.Losses) * Math.Log(1 + (mean * one.Exposure / shape)))
            );
            return new(
                shape,
                mean,
                1 / Math.Sqrt(information),
                likelihood + (prior * logMean) - (Math.Log(information) / 2)
            );

            double Score(double risk) =>
                prior
                + experiences.Sum(one =>
                    shape * (one.Losses - (risk * one.Exposure)) / (shape + (risk * one.Exposure))
                );
        }

        public ShrunkEstimate For(Experience experience)
        {
            double expected = Mean * experience.Exposure;
            double own = expected / (Shape + expected);
            double risk = Mean * (Shape + experience.Losses) / (Shape + expected);
            double shared = risk * (1 - own) * Error;
            return new(risk, Math.Sqrt((risk * risk / (Shape + experience.Losses)) + (shared * shared)), shared, own);
        }
    }
}
