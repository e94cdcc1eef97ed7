namespace PaymentFunctional;

/// <summary>A schedule for every group, at one term.</summary>
internal sealed class Draft
{
    public Draft(Schedule[] schedules, double capitalRate)
    {
        Schedules = schedules;
        CapitalRate = capitalRate;
        foreach (Schedule schedule in schedules)
        {
            Profit += schedule.Profit;
            Capital += schedule.Capital;
            Missed += schedule.Missed;
        }
    }

    public Schedule[] Schedules { get; }

    /// <summary>The rate at which capital was charged to arrive at it.</summary>
    public double CapitalRate { get; }

    /// <summary>Minus infinity if the groups ask for what cannot be done.</summary>
    public double Profit { get; private init; }

    public double Capital { get; }

    public double Deliveries => Schedules.Sum(schedule => schedule.Deliveries);

    private double Missed { get; }

    /// <summary>The best of all drafts at a rate for capital.</summary>
    public static Draft Best(Group[] groups, PaymentTerms? terms, double capitalRate, ParallelOptions threads) =>
        BestAtEach(groups, [terms], capitalRate, threads)[0];

    /// <summary>
    /// The same at several terms. Each group goes through them all on one thread, while its products are in the cache.
    /// Groups are summed in their own order.
    /// </summary>
    public static Draft[] BestAtEach(Group[] groups, PaymentTerms?[] terms, double capitalRate, ParallelOptions threads)
    {
        Schedule?[][] schedules = Array.ConvertAll(terms, _ => new Schedule?[groups.Length]);
        Parallel.For(0, groups.Length, threads, at =>
        {
            for (int term = 0; term < terms.Length; term++)
            {
                using GroupSearch search = new(groups[at], terms[term], capitalRate);
                schedules[term][at] = search.Best();
            }
        });
        return Array.ConvertAll(schedules, Joined);

        Draft Joined(Schedule?[] parts) =>
            Array.Exists(parts, schedule => schedule is null)
                ? new([], capitalRate) { Profit = double.NegativeInfinity }
                : new(parts!, capitalRate);
    }

    /// <summary>If this is the best draft at its rate, no plan within the cap earns more.</summary>
    public double BoundWithin(double cap) => Profit + Missed + (CapitalRate == 0 ? 0 : CapitalRate * (cap - Capital));
}
