using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace PaymentFunctional;

/// <summary>Chooses the regressors that a history supports, and finds their slopes.</summary>
internal sealed class DemandEstimator
{
    /// <summary>Prices within this factor of each other are one price, but for rounding or a rate of exchange.</summary>
    private const double LeastMove = 1.02;

    /// <summary>An elasticity that a small move of the price shows only by accident.</summary>
    private const double ImplausibleElasticity = 25;

    /// <summary>Periods beyond the number of coefficients, without which a standard error means nothing.</summary>
    private const int SparePeriods = 2;

    /// <summary>A smaller effect of one standard deviation on ln D is rounding.</summary>
    private const double NoEffect = 1e-9;

    private readonly IReadOnlyList<SalesPeriod> history;
    private readonly Regressor price;
    private readonly Regressor advance;
    private readonly Regressor credit;
    private readonly Regressor sales;
    private readonly Regressor days;
    private readonly Regressor[] controls;
    private readonly Regressor[] used;

    private DemandEstimator(IReadOnlyList<SalesPeriod> history, double periodDays)
    {
        this.history = history;
        price = new(history, period => period.Price);
        advance = new(history, period => Math.Min(period.PaymentDays, 0) / Year.Days);
        credit = new(history, period => Math.Max(period.PaymentDays, 0) / Year.Days);
        sales = new(history, period => period.Quantity);
        days = new(history, period => period.Days ?? periodDays);
        controls =
        [
            .. Enumerable
                .Range(0, history[0].Controls?.Count ?? 0)
                .Select(index => new Regressor(history, period => period.Controls![index])),
        ];
        used =
        [
            .. new[] { price, advance, credit }.Where(regressor => regressor.Varies),
            .. Regressor.Independent(controls),
        ];
    }

    private double MeanDemand => sales.Mean * Year.Days / days.Mean;

    /// <param name="history">In time order, unless every period has a date.</param>
    /// <param name="periodDays">The length of a period that does not give its own.</param>
    public static DemandEvidence Regress(IReadOnlyList<SalesPeriod> history, double periodDays)
    {
        if (history.Count == 0)
        {
            return new() { Obstacle = new(FitNoticeKind.NoUsablePeriod) };
        }

        DemandEstimator estimator = new(
            history.All(period => period.Date.HasValue) ? [.. history.OrderBy(period => period.Date)] : history,
            periodDays
        );
        DemandEvidence seen = estimator.Seen();
        return estimator.Obstacle() is { } obstacle ? seen with { Obstacle = obstacle } : estimator.Fit(seen);
    }

    private DemandEvidence Seen()
    {
        double[] costs = [.. history.Select(period => period.UnitCost).OfType<double>()];
        bool hasIdleControl = controls.Any(control =>
            !control.Varies && (control.Max != 0 || !controls.Any(other => other.Varies))
        );
        return new()
        {
            Periods = history.Count,
            Prices = new(price.Min, price.Max),
            Terms = [.. history.Select(period => period.PaymentDays + 0.0).Distinct().Order()],
            Centre = (price.Mean, advance.Mean, credit.Mean),
            Level = MeanDemand,
            MeanDemand = MeanDemand,
            UnitCost = costs.Length > 0 ? ArrayStatistics.MedianInplace(costs) : null,
            LatestTerms = PaymentTerms.Net(history[^1].PaymentDays),
            Warnings = HasRepeatedDates() ? [new(FitNoticeKind.RepeatedDates)] : [],
            Remarks = hasIdleControl ? [new(FitNoticeKind.IdleControl)] : [],
        };
    }

    /// <summary>Rows of one date are not periods, unless a control such as the shop tells them apart.</summary>
    private bool HasRepeatedDates() => history.Zip(history.Skip(1), AreOnePeriod).Contains(true);

    private static bool AreOnePeriod(SalesPeriod one, SalesPeriod next) =>
        one.Date is not null && one.Date == next.Date && (one.Controls ?? []).SequenceEqual(next.Controls ?? []);

    private FitNotice? Obstacle()
    {
        int needed = Math.Max(used.Length, 1) + 1 + SparePeriods;
        return this switch
        {
            _ when history.Count < needed => new(FitNoticeKind.TooFewPeriods, history.Count, needed),
            { price.Varies: false } => new(FitNoticeKind.PriceNeverVaried),
            _ when price.Max < LeastMove * price.Min => new(FitNoticeKind.PriceBarelyMoved),
            { sales.Max: 0 } => new(FitNoticeKind.NothingSold),
            _ when !used.Append(sales).All(regressor => regressor.IsFinite) => new(FitNoticeKind.OutOfRange),
            _ => null,
        };
    }

    private DemandEvidence Fit(DemandEvidence seen)
    {
        PoissonRegression regression = new(
            used.Select(regressor => regressor.Standardised()),
            Array.ConvertAll(sales.Values, sold => sold / sales.Mean),
            Array.ConvertAll(days.Values, length => length / days.Mean)
        );
        if (regression.IsCollinear)
        {
            return seen with { Obstacle = new(FitNoticeKind.Collinear) };
        }

        if (regression.Fit() is not (Vector<double> beta, { } errors))
        {
            return seen with { Obstacle = new(FitNoticeKind.SalesAtOneExtreme) };
        }

        return seen with
        {
            Level = MeanDemand * Math.Exp(beta[0]),
            Price = Slope(price, -1),
            Advance = Slope(advance, 1),
            Credit = Slope(credit, 1),
            ErrorOfMarket = years => errors.Of([1, .. used.Select(regressor => Standardised(regressor, years))]),
            Obstacle = (beta[1], -beta[1] / price.StandardDeviation * price.Mean) switch
            {
                (> -NoEffect, _) => new(FitNoticeKind.SalesRiseWithPrice),
                (_, > ImplausibleElasticity) when price.Max < 1.1 * price.Min => new(FitNoticeKind.PriceBarelyMoved),
                _ => null,
            },
        };

        Estimate? Slope(Regressor regressor, double sign)
        {
            int at = Array.IndexOf(used, regressor);
            if (at < 0)
            {
                return null;
            }

            double error = errors.Of([0, .. used.Select(other => other == regressor ? 1.0 : 0)]);
            return new(sign * beta[at + 1] / regressor.StandardDeviation, error / regressor.StandardDeviation);
        }
    }

    /// <summary>A regressor at a price of 0 and a term, with the controls at their means.</summary>
    private double Standardised(Regressor regressor, double years)
    {
        double value = regressor.Mean;
        value = regressor == price ? 0 : value;
        value = regressor == advance ? Math.Min(years, 0) : value;
        value = regressor == credit ? Math.Max(years, 0) : value;
        return (value - regressor.Mean) / regressor.StandardDeviation;
    }
}
