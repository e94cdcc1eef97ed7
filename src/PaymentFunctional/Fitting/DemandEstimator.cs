using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>Chooses the regressors that a history supports, and turns their coefficients into the model's inputs.</summary>
internal static class DemandEstimator
{
    /// <summary>Periods beyond the number of coefficients, without which a standard error means nothing.</summary>
    private const int SparePeriods = 2;

    /// <summary>A smaller effect of one standard deviation on ln D is rounding.</summary>
    private const double NoEffect = 1e-9;

    public static DemandFit Fit(IReadOnlyList<SalesPeriod> history, double periodDays)
    {
        if (history.Count == 0)
        {
            return new() { Notes = ["there is no usable period; correct the rows that are named"] };
        }

        Regressor price = new(history, period => period.Price),
            sales = new(history, period => period.Quantity);
        Regressor advance = new(history, period => Math.Min(period.PaymentDays, 0)),
            credit = new(history, period => Math.Max(period.PaymentDays, 0));
        Regressor[] controls =
        [
            .. Enumerable
                .Range(0, history[0].Controls?.Count ?? 0)
                .Select(index => new Regressor(history, period => period.Controls![index])),
        ];
        Regressor[] used = [.. new[] { price, advance, credit }.Concat(controls).Where(regressor => regressor.Varies)];
        double[] costs =
        [
            .. history.Where(period => period.UnitCost.HasValue).Select(period => period.UnitCost.GetValueOrDefault()),
        ];
        DemandFit seen = new()
        {
            Observations = history.Count,
            MinPrice = price.Min,
            MaxPrice = price.Max,
            UnitCost = costs.Length > 0 ? ArrayStatistics.MedianInplace(costs) : null,
        };

        int needed = Math.Max(used.Length, 1) + 1 + SparePeriods;
        string? obstacle =
            history.Count < needed
                ? Invariant(
                    $"too few periods ({history.Count}); give at least {needed}, and many more for a useful estimate"
                )
            : !price.Varies
                ? "the price never varied, so its effect cannot be seen; try other prices, or give solve an elasticity"
            : sales.Max == 0 ? "nothing was ever sold; give periods with sales"
            : !used.Append(sales).All(regressor => regressor.IsFinite)
                ? "the numbers are beyond the range of a double; use other units"
            : null;
        if (obstacle is not null)
        {
            return seen with { Notes = [obstacle] };
        }

        PoissonRegression regression = new(
            used.Select(regressor => regressor.Standardised()),
            Array.ConvertAll(sales.Values, sold => sold / sales.Mean)
        );
        if (regression.IsCollinear)
        {
            return seen with
            {
                Notes =
                [
                    "price, terms and controls are collinear: they moved together, so their effects cannot be told apart; drop a control, or add periods in which only one changed",
                ],
            };
        }

        if (regression.Fit() is not ({ } beta, { } covariance))
        {
            return seen with
            {
                Notes =
                [
                    "sales occur only at one extreme of the price, the terms or a control, so no finite slope fits; add periods with sales at other values",
                ],
            };
        }

        if (beta[1] > -NoEffect)
        {
            return seen with
            {
                Notes =
                [
                    "sales rise with the price, or do not fall, so no price is best; add a control for what else drove sales, such as a promotion or a season",
                ],
            };
        }

        // ln K is the prediction at a price of 0 and cash terms, with the controls at their means.
        Vector<double> origin = Vector<double>.Build.Dense([
            1,
            .. used.Select(regressor => controls.Contains(regressor) ? 0 : -regressor.Mean / regressor.Spread),
        ]);
        double market = Math.Exp(origin * beta) * sales.Mean * Year.Days / periodDays;
        Estimate size = new(market, market * Math.Sqrt(Math.Max(0, origin * (covariance * origin))));
        if (!double.IsFinite(size.Value + size.StandardError))
        {
            return seen with
            {
                Notes =
                [
                    "the price varied so little that market_size is beyond the range of a double; give a wider range of prices",
                ],
            };
        }

        List<string> doubts = [];
        Estimate? sensitivity = Slope(price, -1, Input.PriceSensitivity),
            early = Slope(advance, Year.Days, Input.AdvanceSensitivity),
            late = Slope(credit, Year.Days, Input.CreditSensitivity);
        return seen with
        {
            Status = doubts.Count == 0 ? FitStatus.Fitted : FitStatus.Uncertain,
            Notes = [.. doubts, .. Remarks(advance, credit, controls)],
            MarketSize = size,
            PriceSensitivity = sensitivity,
            AdvanceSensitivity = early,
            CreditSensitivity = late,
            Elasticity = -sensitivity?.Value * price.Mean,
            MaxAdvanceDays = early is null ? null : -advance.Min,
            MaxCreditDays = late is null ? null : credit.Max,
        };

        Estimate? Slope(Regressor regressor, double factor, Input input)
        {
            int at = Array.IndexOf(used, regressor) + 1;
            if (at == 0)
            {
                return null;
            }

            Estimate slope = new(
                factor * beta[at] / regressor.Spread,
                Math.Abs(factor) * Math.Sqrt(Math.Max(0, covariance[at, at])) / regressor.Spread
            );
            if (slope.Value < 0)
            {
                doubts.Add(
                    Invariant(
                        $"sales fell with later payment, so {input} ({slope.Value:G3} ± {slope.StandardError:G2}) is left empty; add periods or a control"
                    )
                );
                return null;
            }

            if (slope.Value < 2 * slope.StandardError)
            {
                doubts.Add($"{input} is within two standard errors of zero; add periods before you rely on it");
            }

            return slope;
        }
    }

    private static IEnumerable<string> Remarks(Regressor advance, Regressor credit, Regressor[] controls)
    {
        if (!advance.Varies && !credit.Varies && advance.Min + credit.Max != 0)
        {
            yield return Invariant(
                $"the term was always {advance.Min + credit.Max} days, so market_size is demand at that term, not at cash"
            );
        }

        if (controls.Any(control => !control.Varies))
        {
            yield return "a control never varied and is left out";
        }
    }

    private sealed class Regressor
    {
        public Regressor(IReadOnlyList<SalesPeriod> history, Func<SalesPeriod, double> value)
        {
            Values = new double[history.Count];
            for (int period = 0; period < Values.Length; period++)
            {
                Values[period] = value(history[period]);
            }

            (Min, Max) = (ArrayStatistics.Minimum(Values), ArrayStatistics.Maximum(Values));
            (Mean, Spread) =
                Min == Max ? (Min, 0) : (Values.Average(), ArrayStatistics.PopulationStandardDeviation(Values));
        }

        public double[] Values { get; }

        public double Min { get; }

        public double Max { get; }

        public double Mean { get; }

        public double Spread { get; }

        /// <summary>By more than the last digits of a spreadsheet's arithmetic.</summary>
        public bool Varies => Max - Min > 1e-9 * Math.Abs(Max);

        public bool IsFinite => double.IsFinite(Mean) && (!Varies || double.IsNormal(Spread));

        public double[] Standardised() => Array.ConvertAll(Values, value => (value - Mean) / Spread);
    }
}
