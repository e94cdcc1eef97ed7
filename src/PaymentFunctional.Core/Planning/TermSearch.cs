namespace PaymentFunctional;

/// <summary>
/// Finds the best terms. Under a cap, one rate for capital bounds every term, which rules most of them out. A search
/// lives for one call, and only its result is kept.
/// </summary>
internal sealed class TermSearch
{
    /// <summary>More would be a little quicker, but each holds a choice for every product.</summary>
    private const int TermsAtOnce = 6;

    private readonly Group[] groups;
    private readonly PaymentTerms[] terms;
    private readonly PlanOptions options;
    private readonly double cap;
    private readonly TermStanding[] standings;

    /// <summary>Drafts at the last rate that were made beside another, before the search asked for them.</summary>
    private readonly Dictionary<PaymentTerms, Draft> draftedAhead = [];
    private double? lastRate;
    private double? highestRate;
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

    /// <summary>What one more unit of capital would earn at some terms, under the problem's cap.</summary>
    public static double CapitalWorth(Group[] groups, PlanProblem problem, PaymentTerms terms) =>
        new TermSearch(groups, problem, null).UnderTheCap(terms).CapitalWorth();

    /// <summary>Goes on until the best few terms are settled, and gives every term's result so far.</summary>
    public static TermResult[] Settle(Group[] groups, PlanProblem problem, TermRanking earlier, int count)
    {
        TermSearch search = new(groups, problem, earlier);
        while (search.Promising(Reached()) is { } at)
        {
            search.Settle(at, earlier.Best.CapitalWorth, Reached());
        }

        return [.. search.Results.Where(problem.Fits)];

        double? Reached() => search.Results.OrderByDescending(one => one.Profit).ElementAtOrDefault(count - 1)?.Profit;
    }

    private IEnumerable<TermResult> Results => standings.Select(term => term.Result).OfType<TermResult>();

    private TermRanking FindBest()
    {
        foreach (
            (int at, Draft uncapped) in terms.Chunk(TermsAtOnce).SelectMany(some => DraftsAt(some, rate: 0)).Index()
        )
        {
            standings[at] = new(uncapped.BoundWithin(cap), Rate: 0, Result: null);
            if (uncapped.Capital <= cap)
            {
                Settled settled = new(terms[at], uncapped, standings[at].Bound, 0);
                Record(at, settled);
                Keep(settled);
            }
        }

        // The rate of the term last settled bounds the others, whether or not that term leads.
        double rate = 0;
        while (Promising(best?.Draft.Profit) is { } at)
        {
            if (standings[at].Rate != rate)
            {
                Tighten(at, DraftAt(groups, terms[at], rate).BoundWithin(cap), rate);
                continue;
            }

            if (Settle(at, rate, best?.Draft.Profit) is { } settled)
            {
                Keep(settled);
                rate = settled.CapitalWorth;
            }
        }

        return new(best!, [.. standings]);
    }

    /// <summary>The unsettled term with the highest bound, unless that is no more than a profit already reached.</summary>
    private int? Promising(double? reached) => AllPromising(reached).Cast<int?>().FirstOrDefault();

    private IEnumerable<int> AllPromising(double? reached) =>
        Enumerable
            .Range(0, terms.Length)
            .Where(at => standings[at].Result is null && !(standings[at].Bound <= reached))
            .OrderByDescending(at => standings[at].Bound);

    private void Tighten(int at, double bound, double rate) =>
        standings[at] = standings[at] with { Bound = Math.Min(standings[at].Bound, bound), Rate = rate };

    /// <summary>The term's best plan; null if the search stopped on showing that it earns no more than is reached.</summary>
    private Settled? Settle(int at, double guess, double? reached)
    {
        Settled settled = UnderTheCap(terms[at]).Run(guess, reached ?? double.NegativeInfinity);
        Tighten(at, settled.Bound, guess);
        if (settled.Bound <= reached)
        {
            return null;
        }

        Record(at, settled);
        return settled;
    }

    private CapSearch UnderTheCap(PaymentTerms at) =>
        new(groups, at, cap, (some, rate) => DraftAt(some, at, rate), highestRate ??= CapSearch.HighestRateFor(groups));

    private void Keep(Settled settled)
    {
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

    private Draft[] DraftsAt(PaymentTerms[] some, double rate)
    {
        Array.ForEach(some, _ => options.Progress?.Invoke(++drafts));
        return Draft.BestAtEach(groups, [.. some], rate, options.Threads);
    }

    private Draft DraftAt(Group[] some, PaymentTerms at, double rate)
    {
        if (some == groups && DraftedBesideOthers(at, rate) is { } draft)
        {
            return draft;
        }

        options.Progress?.Invoke(++drafts);
        return Draft.Best(some, at, rate, options.Threads);
    }

    /// <summary>One rate often rules out term after term. Once it is asked for twice, several share a pass over the products.</summary>
    private Draft? DraftedBesideOthers(PaymentTerms at, double rate)
    {
        if (rate != lastRate)
        {
            lastRate = rate;
            draftedAhead.Clear();
            return null;
        }

        if (!draftedAhead.ContainsKey(at))
        {
            PaymentTerms[] waiting =
            [
                .. AllPromising(best?.Draft.Profit).Select(one => terms[one]).Where(one => one != at),
            ];
            PaymentTerms[] together = waiting.Length > 2 * TermsAtOnce ? [at, .. waiting[..(TermsAtOnce - 1)]] : [at];
            draftedAhead.Clear();
            foreach ((int place, Draft draft) in DraftsAt(together, rate).Index())
            {
                draftedAhead[together[place]] = draft;
            }
        }

        return draftedAhead[at];
    }
}
