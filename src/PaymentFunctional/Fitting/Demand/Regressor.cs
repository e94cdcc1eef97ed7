using MathNet.Numerics.Statistics;

namespace PaymentFunctional;

/// <summary>One quantity over the periods of a history.</summary>
internal sealed class Regressor
{
    public Regressor(IReadOnlyList<SalesPeriod> history, Func<SalesPeriod, double> value)
    {
        Values = new double[history.Count];
        for (int period = 0; period < Values.Length; period++)
        {
            Values[period] = value(history[period]);
        }

        Min = ArrayStatistics.Minimum(Values);
        Max = ArrayStatistics.Maximum(Values);
        Mean = Min == Max ? Min : Values.Average();
        StandardDeviation = Min == Max ? 0 : ArrayStatistics.PopulationStandardDeviation(Values);
    }

    public double[] Values { get; }

    public double Min { get; }

    public double Max { get; }

    public double Mean { get; }

    public double StandardDeviation { get; }

    /// <summary>By more than the last digits of a spreadsheet's arithmetic.</summary>
    public bool Varies => Max - Min > 1e-9 * Math.Abs(Max);

    public bool IsFinite => double.IsFinite(Mean) && (!Varies || double.IsNormal(StandardDeviation));

    /// <summary>
    /// Those that vary and add something to the ones before them. The last of a set of categories adds nothing.
    /// </summary>
    public static IEnumerable<Regressor> Independent(IEnumerable<Regressor> regressors)
    {
        List<double[]> basis = [];
        foreach (Regressor regressor in regressors.Where(regressor => regressor.Varies))
        {
            double[] rest = basis.Aggregate(regressor.Standardised(), Without);
            if (!(rest.Sum(value => value * value) < 1e-12 * rest.Length))
            {
                basis.Add(rest);
                yield return regressor;
            }
        }

        static double[] Without(double[] values, double[] direction)
        {
            double share =
                values.Select((value, at) => value * direction[at]).Sum() / direction.Sum(value => value * value);
            return [.. values.Select((value, at) => value - (share * direction[at]))];
        }
    }

    public double[] Standardised() => Array.ConvertAll(Values, value => (value - Mean) / StandardDeviation);
}
