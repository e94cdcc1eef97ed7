using MathNet.Numerics.Distributions;

namespace PaymentFunctional;

/// <summary>Debts in bands of terms, and a test of whether equation (4) describes them.</summary>
internal static class TermBands
{
    private const int MaxBands = 12;

    /// <summary>A misfit is reported only if chance explains it less often than this.</summary>
    private const double Significance = 0.01;

    /// <summary>It must also move this share of the losses.</summary>
    private const double Material = 0.1;

    /// <summary>One band for each term or, where there are many terms, bands with equally many of them.</summary>
    public static Debt[][] Of(Debt[] debts)
    {
        IGrouping<double, Debt>[] terms = [.. debts.GroupBy(debt => debt.Days).OrderBy(term => term.Key)];
        int size = ((terms.Length - 1) / MaxBands) + 1;
        return [.. terms.Chunk(size).Select(band => band.SelectMany(term => term).ToArray())];
    }

    public static DefaultRate[] Rates(Debt[][] bands, double risk) => Array.ConvertAll(bands, band => Rate(band, risk));

    /// <summary>Pearson's test. For amounts, the variance is scaled by the scatter within the bands.</summary>
    public static bool Disagree(Debt[][] all, double risk, bool binomial)
    {
        Debt[][] bands = binomial ? Merged(all, risk) : all;
        if (bands.Length < 2)
        {
            return false;
        }

        double[] misses = [.. bands.Select(band => band.Sum(debt => debt.Weight * (debt.Lost - debt.Expected(risk))))];
        double[] variances = [.. bands.Select(band => band.Sum(Variance))];
        double dispersion = binomial ? 1 : bands.Sum(Scatter) / variances.Sum();
        double statistic = misses.Zip(variances, (miss, variance) => miss * miss / variance).Sum();
        double losses = bands.Sum(band => band.Sum(debt => debt.Weight * debt.Lost));
        bool isSignificant = statistic > dispersion * ChiSquared.InvCDF(bands.Length - 1, 1 - Significance);
        return isSignificant && misses.Sum(Math.Abs) > Material * losses;

        double Variance(Debt debt) => debt.Weight * debt.Weight * debt.Expected(risk) * (1 - debt.Expected(risk));

        double Scatter(Debt[] band)
        {
            double miss = Debt.Mean(band, debt => debt.Lost - debt.Expected(risk));
            return band.Sum(debt => Math.Pow(debt.Weight * (debt.Lost - debt.Expected(risk) - miss), 2));
        }
    }

    private static DefaultRate Rate(Debt[] band, double risk)
    {
        double observed = Debt.Mean(band, debt => debt.Lost);
        double fitted = Debt.Mean(band, debt => debt.Expected(risk));
        return new(band[0].Days, band[^1].Days, band.Length, observed, fitted);
    }

    /// <summary>Joins neighbouring bands until each expects a default, without which the test cries wolf.</summary>
    private static Debt[][] Merged(Debt[][] bands, double risk)
    {
        List<Debt[]> merged = [];
        foreach (Debt[] band in bands)
        {
            if (merged.Count > 0 && Math.Min(Expected(merged[^1]), Expected(band)) < 1)
            {
                merged[^1] = [.. merged[^1], .. band];
            }
            else
            {
                merged.Add(band);
            }
        }

        return [.. merged];

        double Expected(Debt[] band) => band.Sum(debt => debt.Expected(risk));
    }
}
