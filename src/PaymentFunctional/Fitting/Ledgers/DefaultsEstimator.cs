using MathNet.Numerics.RootFinding;

namespace PaymentFunctional;

/// <summary>
/// The binomial likelihood of equation (4), and the error of its estimate.
/// </summary>
internal static class DefaultsEstimator
{
    public static DefaultsFit Fit(IReadOnlyList<Invoice> invoices)
    {
        Debt[] debts = Debt.Among(invoices);
        DefaultsFit seen = new() { Observations = debts.Length, SetAside = invoices.Count - debts.Length };
        if (debts.All(debt => debt.Lost == 1))
        {
            return seen with { Notices = [new(debts is [] ? FitNoticeKind.NoCredit : FitNoticeKind.AllLost)] };
        }

        Debt[][] bands = TermBands.Of(debts);
        if (debts.All(debt => debt.Lost == 0))
        {
            double upper = -Math.Log(0.05) / debts.Sum(debt => debt.Years);

            return seen with
            {
                Status = FitStatus.Uncertain,
                DefaultRisk = 0,
                UpperBound = upper,
                Rates = [.. TermBands.Rates(bands, 0)],
                Notices = [new(FitNoticeKind.NoDefault, upper)],
            };
        }

        // Invoices with one term enter the likelihood together.
        Debt[] terms =
        [
            .. debts
                .GroupBy(debt => debt.Days)
                .Select(term => new Debt(term.Key, term.Sum(debt => debt.Weight), Debt.Mean(term, debt => debt.Lost))),
        ];
        if (LikeliestRisk(terms) is not { } risk)
        {
            return seen with { Notices = [new(FitNoticeKind.OutOfRange) { Input = Input.DefaultRisk }] };
        }

        // Yes-or-no outcomes of equal weight are binomial. Amounts are not, and get a sandwich error.

        double information = terms.Sum(term => term.Weight * term.Years * term.Years * ((1 / term.Expected(risk)) - 1));
        bool binomial = debts.All(debt => debt.Lost is 0 or 1 && debt.Weight == debts[0].Weight);
        double scatter =
            debts.Sum(debt => Math.Pow(debt.Weight * debt.Years * ((debt.Lost / debt.Expected(risk)) - 1), 2))
            * debts.Length
            / (debts.Length - 1);
        double error = binomial
            ? Math.Sqrt(debts[0].Weight / information)
            : Math.Sqrt(Math.Max(scatter, ExpectedScatter(debts, risk))) / information;
        DefaultRate[] rates = TermBands.Rates(bands, risk);
        FitNotice[] warnings = [.. Warnings(bands, risk, error, binomial)];
        return seen with
        {
            Status = warnings.Length == 0 ? FitStatus.Fitted : FitStatus.Uncertain,
            DefaultRisk = risk,
            StandardError = double.IsFinite(error) ? error : null,
            Rates = [.. rates],
            Notices = terms.Length > 1 ? [.. warnings] : [.. warnings, new(FitNoticeKind.OneTerm)],
        };
    }

    /// <summary>The root of the score, which falls as ln d2 rises.</summary>
    private static double? LikeliestRisk(Debt[] terms)
    {
        double exposure = terms.Sum(term => term.Weight * term.Years);
        return Brent.TryFindRoot(Score, -200, 200, 1e-12, 500, out double root) ? Math.Exp(root) : null;

        double Score(double logRisk)
        {
            double explained = terms.Sum(term =>
                term.Weight * term.Years * term.Lost / term.Expected(Math.Exp(logRisk))
            );
            return Math.Log(explained / exposure);
        }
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

    private static IEnumerable<FitNotice> Warnings(Debt[][] bands, double risk, double error, bool binomial)
    {
        if (!(risk > 2 * error))
        {
            yield return new(FitNoticeKind.WeakEstimate) { Input = Input.DefaultRisk };
        }

        if (TermBands.Disagree(bands, risk, binomial))
        {
            Debt[] debts = [.. bands.SelectMany(band => band)];
            double middle = Debt.Mean(debts, debt => debt.Years);
            bool falls = Debt.Mean(debts, debt => (debt.Years - middle) * debt.Lost) < 0;
            yield return new(falls ? FitNoticeKind.DefaultsFallWithTerm : FitNoticeKind.RatesDisagree);
        }
    }
}
