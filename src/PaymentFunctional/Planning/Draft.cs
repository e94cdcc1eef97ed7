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
        }
    }

    public Schedule[] Schedules { get; }

    /// <summary>The rate at which capital was charged to arrive at it.</summary>
    public double CapitalRate { get; }

    public double Profit { get; }

    public double Capital { get; }

    /// <summary>
    /// The best of all drafts at a rate for capital. Groups are solved on any thread, and summed in their own order.
    /// </summary>
    public static Draft Best(Group[] groups, PaymentTerms? terms, double capitalRate, ParallelOptions threads)
    {
        Schedule[] schedules = new Schedule[groups.Length];
        Parallel.For(0, groups.Length, threads, at =>
        {
            using GroupSearch search = new(groups[at], terms, capitalRate);
            schedules[at] = search.Best();
        });
        return new(schedules, capitalRate);
    }

    /// <summary>If this is the best draft at its rate, no plan within the cap earns more.</summary>
    public double BoundWithin(double cap) => CapitalRate == 0 ? Profit : Profit + (CapitalRate * (cap - Capital));
}
