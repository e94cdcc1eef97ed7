namespace PaymentFunctional;

/// <summary>
/// The best draft of one term that keeps the cap, a bound on every such draft, and what more capital would earn.
/// </summary>
internal sealed record Settled(PaymentTerms Terms, Draft Draft, double Bound, double CapitalWorth);

/// <summary>
/// Finds the best terms. Under a cap, one rate for capital bounds every term, which rules most of them out.
/// </summary>
internal sealed class TermSearch
{
    private const double FirstRate = 0.1;

    private readonly Group[] groups;
    private readonly PaymentTerms[] terms;
    private readonly PlanOptions options;
    private readonly ParallelOptions threads;
    private readonly double cap;

    /// <summary>
    /// For each term: its least bound so far, the rate last tried, and once it is settled its profit and capital.
    /// </summary>
    private readonly double[] bounds;
    private readonly double[] tried;

    private readonly TermResult?[] results;
    private readonly Lock searching = new();
    private readonly double bestRate;
    private int drafts;

    public TermSearch(Group[] groups, PaymentTerms[] terms, PlanOptions options)
    {
        this.groups = groups;
        this.terms = terms;
        this.options = options;
        cap = options.MaxWorkingCapital ?? double.PositiveInfinity;
        threads = new() { MaxDegreeOfParallelism = options.MaxThreads ?? -1 };
        bounds = new double[terms.Length];
        tried = new double[terms.Length];
        results = new TermResult?[terms.Length];
        for (int at = 0; at < terms.Length; at++)
        {
            Draft uncapped = DraftAt(terms[at], 0);
            bounds[at] = uncapped.Profit;
            if (uncapped.Capital <= cap)
            {
                Keep(at, new(terms[at], uncapped, uncapped.Profit, 0));
            }
        }

        // The rate of the term last settled bounds the others, whether or not that term leads.
        double rate = 0;
        while (Promising(Best?.Draft.Profit ?? double.NegativeInfinity) is >= 0 and int at)
        {
            if (tried[at] != rate)
            {
                Tighten(at, rate);
                continue;
            }

            Settled settled = Settle(at, rate);
            Keep(at, settled);
            rate = settled.CapitalWorth;
        }

        bestRate = Best!.CapitalWorth;
        Bound = Math.Max(bounds.Max(), Best.Draft.Profit);
    }

    public Settled? Best { get; private set; }

    /// <summary>No plan at any term that keeps the cap earns more.</summary>
    public double Bound { get; }

    public Draft DraftAt(Group[] some, PaymentTerms? at) => Draft.Best(some, at, 0, threads);

    /// <summary>The best few terms, best first.</summary>
    public TermResult[] Leading(int count)
    {
        lock (searching)
        {
            while (
                Promising(Ranked().ElementAtOrDefault(count - 1)?.Profit ?? double.NegativeInfinity) is >= 0 and int at
            )
            {
                results[at] = ResultOf(Settle(at, bestRate));
            }

            return [.. Ranked().Take(count)];
        }
    }

    /// <summary>Every term, in the order given.</summary>
    public TermResult[] All()
    {
        Leading(terms.Length + 1);
        return [.. results.OfType<TermResult>()];
    }

    private static bool Beats(Settled one, Settled other)
    {
        double rounding = Peak.Rounding * Math.Abs(other.Draft.Profit);
        return Math.Abs(one.Terms.DueDays) < Math.Abs(other.Terms.DueDays)
            ? one.Draft.Profit >= other.Draft.Profit - rounding
            : one.Draft.Profit > other.Draft.Profit + rounding;
    }

    private IOrderedEnumerable<TermResult> Ranked() =>
        results
            .OfType<TermResult>()
            .OrderByDescending(result => result.Terms == Best!.Terms)
            .ThenByDescending(result => result.Profit);

    /// <summary>The unsettled term with the highest bound, if that is above a profit; else −1.</summary>
    private int Promising(double profit) =>
        Enumerable
            .Range(0, terms.Length)
            .Where(at => results[at] is null && bounds[at] > profit)
            .DefaultIfEmpty(-1)
            .MaxBy(at => bounds.ElementAtOrDefault(at));

    private void Tighten(int at, double rate)
    {
        bounds[at] = Math.Min(bounds[at], DraftAt(terms[at], rate).BoundWithin(cap));
        tried[at] = rate;
    }

    private Settled Settle(int at, double guess)
    {
        CapSearch search = new(rate => DraftAt(terms[at], rate), cap);
        (Draft over, Draft within, double bound) = search.Run(DraftAt(terms[at], 0), guess > 0 ? guess : FirstRate);
        bounds[at] = Math.Min(bounds[at], bound);
        double worth = (over.Profit - within.Profit) / (over.Capital - within.Capital);
        return new(
            terms[at],
            new CapFiller(groups, terms[at], cap).Fill(over, within, bound),
            bound,
            Math.Clamp(worth, over.CapitalRate, within.CapitalRate)
        );
    }

    private void Keep(int at, Settled settled)
    {
        results[at] = ResultOf(settled);
        Best = Best is null || Beats(settled, Best) ? settled : Best;
    }

    private TermResult ResultOf(Settled settled) =>
        new(
            settled.Terms,
            groups[0].Products[0].PaymentDaysOf(settled.Terms),
            settled.Draft.Profit,
            settled.Draft.Capital
        );

    private Draft DraftAt(PaymentTerms at, double rate)
    {
        options.Progress?.Invoke(++drafts);
        return Draft.Best(groups, at, rate, threads);
    }
}
