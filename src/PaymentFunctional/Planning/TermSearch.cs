namespace PaymentFunctional;

/// <summary>
/// Finds the best terms. Under a cap, one rate for capital bounds every term, which rules most of them out. A search
/// lives for one call, and only its result is kept.
/// </summary>
internal sealed class TermSearch
{
    private const double FirstRate = 0.1;

    private readonly Group[] groups;
    private readonly PaymentTerms[] terms;
    private readonly PlanOptions options;
    private readonly double cap;
    private readonly TermStanding[] standings;
    private Settled? best;
    private int drafts;

    private TermSearch(Group[] groups, PlanProblem problem, TermRanking? earlier)
    {
        this.groups = groups;
        terms = problem.Terms;
        options = problem.Options;
        cap = options.MaxWorkingCapital ?? double.PositiveInfinity;
        standings = earlier?.Standings.ToArray() ?? new TermStanding[terms.Length];
        best = earlier?.Best;
    }

    public static TermRanking Best(Group[] groups, PlanProblem problem) =>
        new TermSearch(groups, problem, null).FindBest();

    /// <summary>Goes on until the best few terms are settled, and gives every term's result so far.</summary>
    public static TermResult[] Settle(Group[] groups, PlanProblem problem, TermRanking earlier, int count)
    {
        TermSearch search = new(groups, problem, earlier);
        while (
            search.Promising(search.Results.OrderByDescending(one => one.Profit).ElementAtOrDefault(count - 1)?.Profit)
                is { } at
        )
        {
            search.Record(at, search.Settle(at, earlier.Best.CapitalWorth));
        }

        return [.. search.Results];
    }

    private IEnumerable<TermResult> Results => standings.Select(term => term.Result).OfType<TermResult>();

    private TermRanking FindBest()
    {
        for (int at = 0; at < terms.Length; at++)
        {
            Draft uncapped = DraftAt(terms[at], 0);
            standings[at] = new(uncapped.Profit, Rate: 0, Result: null);
            if (uncapped.Capital <= cap)
            {
                Keep(at, new(terms[at], uncapped, uncapped.Profit, 0));
            }
        }

        // The rate of the term last settled bounds the others, whether or not that term leads.
        double rate = 0;
        while (Promising(best?.Draft.Profit) is { } at)
        {
            if (standings[at].Rate != rate)
            {
                Tighten(at, DraftAt(terms[at], rate).BoundWithin(cap), rate);
                continue;
            }

            Settled settled = Settle(at, rate);
            Keep(at, settled);
            rate = settled.CapitalWorth;
        }

        return new(best!, [.. standings]);
    }

    /// <summary>The unsettled term with the highest bound, unless that is no more than a profit already reached.</summary>
    private int? Promising(double? reached) =>
        Enumerable
            .Range(0, terms.Length)
            .Where(at => standings[at].Result is null && !(standings[at].Bound <= reached))
            .OrderByDescending(at => standings[at].Bound)
            .Cast<int?>()
            .FirstOrDefault();

    private void Tighten(int at, double bound, double rate) =>
        standings[at] = standings[at] with { Bound = Math.Min(standings[at].Bound, bound), Rate = rate };

    private Settled Settle(int at, double guess)
    {
        Func<double, Draft> draftAt = rate => DraftAt(terms[at], rate);
        CapSearch search = new(draftAt, cap);
        (Draft over, Draft within, double bound) = search.Run(draftAt(0), guess > 0 ? guess : FirstRate);
        Tighten(at, bound, guess);
        double slope = (over.Profit - within.Profit) / (over.Capital - within.Capital);
        double worth = Math.Clamp(slope, over.CapitalRate, within.CapitalRate);
        Draft filled = new CapFiller(groups, terms[at], cap, draftAt).Fill(over, within, bound);
        return new(terms[at], filled, bound, worth);
    }

    private void Keep(int at, Settled settled)
    {
        Record(at, settled);
        bool leads =
            best is null
            || Ties.Displaces(settled.Draft.Profit, settled.Terms.DueDays, best.Draft.Profit, best.Terms.DueDays);
        best = leads ? settled : best;
    }

    private void Record(int at, Settled settled)
    {
        double days = groups[0].Products[0].PaymentDaysOf(settled.Terms);
        standings[at] = standings[at] with
        {
            Result = new(settled.Terms, days, settled.Draft.Profit, settled.Draft.Capital),
        };
    }

    private Draft DraftAt(PaymentTerms at, double rate)
    {
        options.Progress?.Invoke(++drafts);
        return Draft.Best(groups, at, rate, options.Threads);
    }
}
