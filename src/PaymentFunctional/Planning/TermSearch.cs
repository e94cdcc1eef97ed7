namespace PaymentFunctional;

/// <summary>The best draft of one term that keeps the cap, a bound on all such, and what more capital earns.</summary>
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

    /// <summary>Each term's least bound so far.</summary>
    private readonly double[] bounds;

    /// <summary>The rate at which each term was last bounded.</summary>
    private readonly double[] tried;

    /// <summary>Each term's profit and capital, once it is settled.</summary>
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
        while (Promising(Best?.Draft.Profit) is { } at)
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

    public Draft OnTodaysTerms(Group[] some) => Draft.Best(some, terms: null, capitalRate: 0, threads);

    /// <summary>The best few terms, best first.</summary>
    public TermResult[] Leading(int count)
    {
        lock (searching)
        {
            while (Promising(Ranked().ElementAtOrDefault(count - 1)?.Profit) is { } at)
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

    /// <summary>
    /// The unsettled term with the highest bound, unless that is no more than a profit already reached.
    /// </summary>
    private int? Promising(double? reached) =>
        Enumerable
            .Range(0, terms.Length)
            .Where(at => results[at] is null && !(bounds[at] <= reached))
            .OrderByDescending(at => bounds[at])
            .Cast<int?>()
            .FirstOrDefault();

    private void Tighten(int at, double rate)
    {
        bounds[at] = Math.Min(bounds[at], DraftAt(terms[at], rate).BoundWithin(cap));
        tried[at] = rate;
    }

    private Settled Settle(int at, double guess)
    {
        Func<double, Draft> draftAt = rate => DraftAt(terms[at], rate);
        CapSearch search = new(draftAt, cap);
        (Draft over, Draft within, double bound) = search.Run(draftAt(0), guess > 0 ? guess : FirstRate);
        bounds[at] = Math.Min(bounds[at], bound);
        double slope = (over.Profit - within.Profit) / (over.Capital - within.Capital);
        double worth = Math.Clamp(slope, over.CapitalRate, within.CapitalRate);
        Draft filled = new CapFiller(groups, terms[at], cap, draftAt).Fill(over, within, bound);
        return new(terms[at], filled, bound, worth);
    }

    private void Keep(int at, Settled settled)
    {
        results[at] = ResultOf(settled);
        Best = Best is null || Beats(settled, Best) ? settled : Best;
    }

    private TermResult ResultOf(Settled settled)
    {
        double days = groups[0].Products[0].PaymentDaysOf(settled.Terms);
        return new(settled.Terms, days, settled.Draft.Profit, settled.Draft.Capital);
    }

    private Draft DraftAt(PaymentTerms at, double rate)
    {
        options.Progress?.Invoke(++drafts);
        return Draft.Best(groups, at, rate, threads);
    }
}
