namespace PaymentFunctional;

/// <summary>How much a week's sales vary, as a share of their mean.</summary>
internal static class Variability
{
    /// <summary>Null without order lines, or with under four weeks or months in the last year.</summary>
    public static double? Of(DemandEvidence evidence)
    {
        SoldPeriod[][] spans = Spans(
            evidence.Selling?.LastYear.Where(period => period.Standing == Standing.Counted) ?? []
        );
        if (spans.Length < 4)
        {
            return null;
        }

        // The seller knows its own prices, so what they explain is no surprise. A poor curve explains nothing.
        double plain = About(spans, _ => 1);
        double explained = evidence.Obstacle is null
            ? About(spans, period => evidence.DemandAt(period.Price, period.PaymentDays / Year.Days))
            : plain;
        double least = double.MinNumber(plain, explained);
        return double.IsFinite(least)
            ? least * Math.Sqrt(spans.Average(span => span.Sum(period => period.Days)) / 7)
            : null;
    }

    /// <summary>Each week or month by itself, and days in whole weeks, since a busy Tuesday and a closed Sunday are no surprise.</summary>
    private static SoldPeriod[][] Spans(IEnumerable<SoldPeriod> periods)
    {
        SoldPeriod[][] spans =
        [
            .. periods.GroupBy(
                period => period.Days == 1 ? Math.Floor(period.Number / 7.0) : period.Number,
                (_, span) => span.ToArray()
            ),
        ];
        int whole = spans.Select(span => span.Length).DefaultIfEmpty().Max();
        return Array.FindAll(spans, span => span.Length == whole);
    }

    private static double About(SoldPeriod[][] spans, Func<SoldPeriod, double> rate)
    {
        double[] sold = Array.ConvertAll(spans, span => span.Sum(period => period.Units));
        double[] expected = Array.ConvertAll(spans, span => span.Sum(period => period.Days * rate(period)));
        double scale = sold.Average() / expected.Average();
        double squares = sold.Select((units, at) => Math.Pow(units - (scale * expected[at]), 2)).Sum();
        return Math.Sqrt(squares / (spans.Length - 1)) / sold.Average();
    }
}
