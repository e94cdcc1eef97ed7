namespace PaymentFunctional;

/// <summary>Classifies a product's lulls, its runs of periods without sales: chance, a stock-out, an off season, or its end.</summary>
internal sealed class ZeroRuns
{
    /// <summary>A longer lull is no stock-out.</summary>
    public const int OffSeasonDays = 13 * 7;

    /// <summary>A shorter one at the end may still be one.</summary>
    public const int StoppedDays = 8 * 7;

    /// <summary>A chance under this shows that a product was not on sale.</summary>
    public const double Significance = 0.05;

    /// <summary>The selling periods on each side of a lull that show what it might have sold.</summary>
    private const int Neighbours = 4;

    private readonly SoldPeriod[] all;
    private readonly SoldPeriod[] selling;
    private readonly int inFile;

    /// <summary>Those in which the business was open.</summary>
    private readonly SoldPeriod[] periods;
    private readonly List<(int Start, int Length)> runs = [];

    /// <summary>The places of the periods with sales, their units, and the mean of those.</summary>
    private readonly int[] sales;
    private readonly double[] sold;
    private readonly double mean;

    /// <summary>k, where a period's variance is μ·(1 + kμ).</summary>
    private readonly double dispersion;

    /// <param name="periods">From the first sale to the end of the file.</param>
    /// <param name="inFile">How many the file has.</param>
    public ZeroRuns(SoldPeriod[] periods, int inFile)
    {
        all = periods;
        selling = Array.FindAll(periods, period => period.HasSales);
        this.inFile = inFile;
        this.periods = periods = Array.FindAll(periods, period => !period.WasClosed);
        sales = [.. Enumerable.Range(0, periods.Length).Where(at => periods[at].HasSales)];
        sold = Array.ConvertAll(sales, at => periods[at].Units);
        for (int start = 0, end; start < periods.Length; start = end + 1)
        {
            for (end = start; end < periods.Length && periods[end] is { HasSales: false, Standing: Standing.Counted }; )
            {
                end++;
            }

            runs.AddRange(end > start ? [(start, end - start)] : []);
        }

        mean = sold.Average();
        double variance = sold.Average(units => (units - mean) * (units - mean));
        dispersion = Math.Max(1e-3, (variance - mean) / (mean * mean));
    }

    /// <summary>
    /// Whether the last lull is too long for chance and for a stock-out, and either lasts a year or is longer than
    /// any that the product came back from.
    /// </summary>
    public bool HasStopped
    {
        get
        {
            if (runs is not [.., var last] || last.Start + last.Length < periods.Length)
            {
                return false;
            }

            int days = DaysOf(last);
            double longestBefore = runs[..^1].Select(DaysOf).DefaultIfEmpty().Max();
            return days >= StoppedDays
                && days > Math.Min(Year.Days, 1.25 * longestBefore)
                && ChanceOf(last) < Significance;
        }
    }

    /// <summary>The periods, with the standing of those that chance cannot explain.</summary>
    public SoldPeriod[] Classified()
    {
        SoldPeriod[] classified = [.. all];
        List<(int Start, int Length)> unexplained = runs.FindAll(IsUnexplained);

        // A product that is out of stock for much of the time sells by fits and starts, and will again.
        bool isIntermittent =
            unexplained.Where(run => DaysOf(run) <= OffSeasonDays).Sum(DaysOf)
            > Math.Max(OffSeasonDays, DaysOf((0, periods.Length)) / 4);
        foreach ((int start, int length) in unexplained)
        {
            Standing standing =
                isIntermittent || DaysOf((start, length)) > OffSeasonDays ? Standing.OffSeason : Standing.Missing;
            for (int at = PlaceOf(start); at <= PlaceOf(start + length - 1); at++)
            {
                classified[at] = classified[at] with { Standing = standing };
            }
        }

        return classified;

        int PlaceOf(int open) => periods[open].Number - all[0].Number;
    }

    /// <summary>A lull could have begun after any sale. A lone empty period needs a long, steady history to count.</summary>
    private bool IsUnexplained((int Start, int Length) run) =>
        run.Length > 1 ? sold.Length * ChanceOf(run) < 0.02 : sold.Length >= 20 && ChanceOf(run) < 1e-6;

    private int DaysOf((int Start, int Length) run) =>
        (periods[run.Start + run.Length - 1].Number - periods[run.Start].Number + 1) * periods[run.Start].Days;

    /// <summary>The chance of so many empty periods in a row.</summary>
    private double ChanceOf((int Start, int Length) run) =>
        Math.Max(ChanceBySize(run), SlowSellers.ChanceOfMissing(selling, run.Length, inFile));

    /// <summary>
    /// The chance of one empty period is not known, so it has a beta distribution, from the size of the sales nearby and
    /// from how often other periods were empty.
    /// </summary>
    private double ChanceBySize((int Start, int Length) run)
    {
        int after = ~Array.BinarySearch(sales, run.Start);
        double near = sold[Math.Max(0, after - Neighbours)..Math.Min(sold.Length, after + Neighbours)].Average();
        double nearby = Math.Min(mean, near);
        double ofCounts = Math.Pow(1 + (dispersion * nearby), -1 / dispersion);

        // For a steady seller each other lull counts once, so that several stock-outs do not excuse each other.
        bool isSteady = runs.Count - 1 < 0.3 * sold.Length;
        double others = isSteady ? runs.Count - 1 : periods.Length - sold.Length - run.Length;

        // A few sales show little of their own scatter.
        double empty = others + (2 * ofCounts) + (sold.Length < 8 ? 0.5 : 0);
        double chance = 1;
        for (int count = 0; count < run.Length; count++)
        {
            chance *= (empty + count) / (empty + count + sold.Length + 1);
        }

        return chance;
    }
}
