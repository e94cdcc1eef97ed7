using MathNet.Numerics.Statistics;

namespace PaymentFunctional;

/// <summary>Finds the stock-outs in which a steady seller still sold a few units, as from a return or a last carton.</summary>
internal static class PartialStockOuts
{
    /// <summary>A trickle is under this share of the usual sales at its price.</summary>
    private const double Slight = 0.2;

    /// <summary>And so many deviations of their logarithm under them.</summary>
    private const double Deviations = 6;

    /// <summary>One small order is far down on that scale, so the run must also lack so many plain deviations.</summary>
    private const double PlainDeviations = 4;

    /// <summary>The periods at one price that can show what is usual.</summary>
    private const int Peers = 5;

    /// <summary>The periods, where each run of trickles, with the empty periods beside it, is missing.</summary>
    /// <param name="periods">From the first sale to the end of the file.</param>
    public static SoldPeriod[] LeftOutOf(SoldPeriod[] periods)
    {
        SoldPeriod[] sold = Array.FindAll(periods, period => period.HasSales);
        bool mayHaveAny = sold.Min(period => period.Units) < Slight * sold.Max(period => period.Units);
        (HashSet<int> trickles, double variation) = mayHaveAny ? Among(sold) : ([], 0);
        if (trickles.Count == 0)
        {
            return periods;
        }

        SoldPeriod[] classified = [.. periods];
        for (int start = 0, end; start < periods.Length; start = end + 1)
        {
            for (end = start; end < periods.Length && (!periods[end].HasSales || IsTrickle(periods[end])); )
            {
                end++;
            }

            // A longer run is a slow season, or a product that is fading.
            SoldPeriod[] run = periods[start..end];
            int longest = end == periods.Length ? ZeroRuns.StoppedDays : ZeroRuns.OffSeasonDays;
            bool isBeyondChance = Math.Sqrt(run.Length) > PlainDeviations * variation;
            if (run.Any(IsTrickle) && isBeyondChance && run.Sum(period => period.Days) <= longest)
            {
                Array
                    .ConvertAll(run, period => period.Empty(period.Number, period.Days, Standing.Missing))
                    .CopyTo(classified, start);
            }
        }

        return classified;

        bool IsTrickle(SoldPeriod period) => trickles.Contains(period.Number);
    }

    /// <summary>A day is compared with its own weekday, and a price with itself, so that neither passes for a stock-out.</summary>
    private static (HashSet<int> Trickles, double Variation) Among(SoldPeriod[] sold)
    {
        (int Number, double Usual, double Ratio)[] compared =
        [
            .. from period in sold
            group period by (period.Price, period.Days == 1 ? period.Number % 7 : 0) into peers
            where peers.Count() >= Peers
            let usual = peers.Select(period => period.Units).Median()
            from period in peers
            select (period.Number, usual, period.Units / usual),
        ];

        // The median distance is 0.6745 of a normal deviation. No count scatters less than Poisson's.
        double deviation = compared.Select(one => Math.Abs(Math.Log(one.Ratio))).Median() / 0.6745;
        double variation = compared.Select(one => Math.Abs(one.Ratio - 1)).Median() / 0.6745;
        HashSet<int> trickles =
        [
            .. from one in compared
            let least = 1 / Math.Sqrt(one.Usual)
            where one.Ratio < Slight && -Math.Log(one.Ratio) > Deviations * Math.Max(deviation, least)
            select one.Number,
        ];
        return (trickles, variation);
    }
}
