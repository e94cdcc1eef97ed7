using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>
/// The binomial likelihood of equation (4), and a test of whether the equation describes the invoices.
/// </summary>
internal static class DefaultsEstimator
{
    private const int MaxBands = 12;

    /// <summary>
    /// A misfit is reported when chance explains it less than once in 100, and it moves a tenth of the losses.
    /// </summary>
    private const double Significance = 0.01;
    private const double Material = 0.1;

    public static DefaultsFit Fit(IReadOnlyList<Invoice> invoices)
    {
        double largest = invoices.Select(invoice => invoice.Amount).DefaultIfEmpty().Max();
        Debt[] debts =
        [
            .. invoices
                .Where(invoice => invoice is { PaymentDays: > 0, IsOpen: false })
                .Select(invoice => new Debt(
                    invoice.PaymentDays,
                    invoice.Amount / largest,
                    invoice.WrittenOff / invoice.Amount
                )),
        ];
        DefaultsFit seen = new() { Observations = debts.Length, SetAside = invoices.Count - debts.Length };
        if (debts.All(debt => debt.Lost == 1))
        {
            return seen with
            {
                Notes =
                [
                    debts.Length == 0
                        ? "no invoice had a credit period; give invoices with payment_days above 0"
                        : "every invoice was lost, so no finite risk fits; include the invoices that were paid",
                ],
            };
        }

        Debt[][] bands = Bands(debts);
        if (debts.All(debt => debt.Lost == 0))
        {
            double upper = -Math.Log(0.05) / debts.Sum(debt => debt.Years);
            string note = Invariant(
                $"there was no default; the upper bound on default_risk is {upper:G3}, with 95% confidence"
            );
            return seen with
            {
                Status = FitStatus.Uncertain,
                DefaultRisk = 0,
                UpperBound = upper,
                Rates = Rates(bands, 0),
                Notes = [note],
            };
        }

        // The score falls as ln d2 rises. Invoices with one term enter it together.
        Debt[] terms =
        [
            .. debts
                .GroupBy(debt => debt.Days)
                .Select(term => new Debt(term.Key, term.Sum(debt => debt.Weight), Share(term, debt => debt.Lost))),
        ];
        double exposure = terms.Sum(term => term.Weight * term.Years);
        if (
            !Brent.TryFindRoot(
                log =>
                    Math.Log(
                        terms.Sum(term => term.Weight * term.Years * term.Lost / term.Expected(Math.Exp(log)))
                            / exposure
                    ),
                -200,
                200,
                1e-12,
                500,
                out double root
            )
        )
        {
            return seen with { Notes = ["the risk is beyond the range of a double; check the units of payment_days"] };
        }

        // Yes-or-no outcomes of equal weight are binomial. Amounts are not, and get a sandwich error.
        double risk = Math.Exp(root);
        double information = terms.Sum(term => term.Weight * term.Years * term.Years * ((1 / term.Expected(risk)) - 1));
        bool binomial = debts.All(debt => debt.Lost is 0 or 1 && debt.Weight == debts[0].Weight);
        double scatter =
            debts.Sum(debt => Math.Pow(debt.Weight * debt.Years * ((debt.Lost / debt.Expected(risk)) - 1), 2))
            * debts.Length
            / (debts.Length - 1);
        double error = binomial
            ? Math.Sqrt(debts[0].Weight / information)
            : Math.Sqrt(Math.Max(scatter, ExpectedScatter(debts, risk))) / information;
        DefaultRate[] rates = Rates(bands, risk);
        string[] doubts = [.. Doubts(bands, risk, error, binomial)];
        return seen with
        {
            Status = doubts.Length == 0 ? FitStatus.Fitted : FitStatus.Uncertain,
            DefaultRisk = risk,
            StandardError = double.IsFinite(error) ? error : null,
            Rates = rates,
            Notes =
                terms.Length > 1
                    ? doubts
                    : [.. doubts, "all invoices had one term, so the rise of risk with the term is assumed, not seen"],
        };
    }

    /// <summary>
    /// The scatter if any invoice could have been lost. The sandwich misses the large invoices that happened to be
    /// paid, which also pull the estimate down, so the chance of a loss is at least what the invoices show by their
    /// number.
    /// </summary>
    private static double ExpectedScatter(Debt[] debts, double risk)
    {
        double lost = debts.Sum(debt => debt.Lost);
        double severity = debts.Sum(debt => debt.Lost * debt.Lost) / lost;
        double understated = Math.Max(1, lost / debts.Sum(debt => debt.Expected(risk)));
        return understated
            * debts.Sum(debt =>
                Math.Pow(debt.Weight * debt.Years, 2) * Math.Max(0, (severity / debt.Expected(risk)) - 1)
            );
    }

    private static IEnumerable<string> Doubts(Debt[][] bands, double risk, double error, bool binomial)
    {
        if (!(risk > 2 * error))
        {
            yield return "default_risk is within two standard errors of zero; add invoices before you rely on it";
        }

        if (Disagree(binomial ? Merged(bands, risk) : bands, risk, binomial))
        {
            Debt[] debts = [.. bands.SelectMany(band => band)];
            double middle = Share(debts, debt => debt.Years);
            bool falls = Share(debts, debt => (debt.Years - middle) * debt.Lost) < 0;
            yield return $"observed and fitted default rates disagree{(falls ? ": defaults fall with the term" : "")}; "
                + "equation (4) does not describe these invoices, so fit only the terms and buyers that you mean to serve";
        }
    }

    /// <summary>
    /// Pearson's test over the bands. For amounts, the variance is scaled by the scatter within the bands.
    /// </summary>
    private static bool Disagree(Debt[][] bands, double risk, bool binomial)
    {
        if (bands.Length < 2)
        {
            return false;
        }

        double[] misses = [.. bands.Select(band => band.Sum(debt => debt.Weight * (debt.Lost - debt.Expected(risk))))];
        double[] variances =
        [
            .. bands.Select(band =>
                band.Sum(debt => debt.Weight * debt.Weight * debt.Expected(risk) * (1 - debt.Expected(risk)))
            ),
        ];
        double dispersion = binomial ? 1 : bands.Sum(Scatter) / variances.Sum();
        double statistic = misses.Zip(variances, (miss, variance) => miss * miss / variance).Sum();
        return misses.Sum(Math.Abs) > Material * bands.Sum(band => band.Sum(debt => debt.Weight * debt.Lost))
            && statistic > dispersion * ChiSquared.InvCDF(bands.Length - 1, 1 - Significance);

        double Scatter(Debt[] band)
        {
            double miss = Share(band, debt => debt.Lost - debt.Expected(risk));
            return band.Sum(debt => Math.Pow(debt.Weight * (debt.Lost - debt.Expected(risk) - miss), 2));
        }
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

    /// <summary>One band for each term or, where there are many terms, bands with equally many of them.</summary>
    private static Debt[][] Bands(Debt[] debts)
    {
        IGrouping<double, Debt>[] terms = [.. debts.GroupBy(debt => debt.Days).OrderBy(term => term.Key)];
        return
        [
            .. terms.Chunk(((terms.Length - 1) / MaxBands) + 1).Select(band => band.SelectMany(term => term).ToArray()),
        ];
    }

    private static DefaultRate[] Rates(Debt[][] bands, double risk) =>
        [
            .. bands.Select(band => new DefaultRate(
                band[0].Days,
                band[^1].Days,
                band.Length,
                Share(band, debt => debt.Lost),
                Share(band, debt => debt.Expected(risk))
            )),
        ];

    private static double Share(IEnumerable<Debt> debts, Func<Debt, double> value) =>
        debts.Sum(debt => debt.Weight * value(debt)) / debts.Sum(debt => debt.Weight);

    private readonly record struct Debt(double Days, double Weight, double Lost)
    {
        public double Years => Days / Year.Days;

        /// <summary>Equation (4).</summary>
        public double Expected(double risk) => 0 - NearOne.ExpMinusOne(-risk * Years);
    }
}
