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

    /// <summary>Minus infinity if the groups ask for what cannot be done.</summary>
    public double Profit { get; private init; }

    public double Capital { get; }

    /// <summary>What the search for the free cycle of a product that must be stocked may have missed.</summary>
    private double Missed { get; init; }

    /// <summary>
    /// The best of all drafts at a rate for capital. Groups are solved on any thread, and summed in their own order.
    /// </summary>
    public static Draft Best(Group[] groups, PaymentTerms? terms, double capitalRate, ParallelOptions threads)
    {
        Schedule?[] schedules = new Schedule?[groups.Length];
        Parallel.For(0, groups.Length, threads, at =>
        {
            using GroupSearch search = new(groups[at], terms, capitalRate);
            schedules[at] = search.Best();
        });
        return Array.Exists(schedules, schedule => schedule is null)
            ? new([], capitalRate) { Profit = double.NegativeInfinity }
            : new(schedules!, capitalRate) { Missed = groups.Zip(schedules, MissedIn).Sum() };

        static double MissedIn(Group group, Schedule? schedule) =>
            group.Supplier is null
                ? LossSearch.Precision
                    * group
                        .Stocks.Keys.Order()
                        .Select(member => schedule!.Choices[member])
                        .Sum(choice => choice.Demand * choice.Price)
                : 0;
    }

    /// <summary>If this is the best draft at its rate, no plan within the cap earns more.</summary>
    public double BoundWithin(double cap) => Profit + Missed + (CapitalRate == 0 ? 0 : CapitalRate * (cap - Capital));
}
