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
            using GroupSearch search = new(groups[at], capitalRate);
            for (int term = 0; term < terms.Length; term++)
            {
                schedules[term][at] = search.Best(terms[term]);
            }
        });
        return Array.ConvertAll(schedules, Joined);

        Draft Joined(Schedule?[] parts) =>
            Array.Exists(parts, schedule => schedule is null)
                ? new([], capitalRate) { Profit = double.NegativeInfinity }
                : new(parts!, capitalRate);
    }

    /// <summary>Each product that it stocks, with its choice and its terms.</summary>
    /// <param name="groups">The products.</param>
    /// <param name="terms">Their terms; null for those that each has today.</param>
    public IEnumerable<(Scenario Product, Choice Choice, PaymentTerms Terms)> Stocked(
        Group[] groups,
        PaymentTerms? terms
    ) =>
        from at in Enumerable.Range(0, groups.Length)
        from member in Enumerable.Range(0, groups[at].Products.Length)
        let product = groups[at].Products[member]
        let choice = Schedules[at].Choices[member]
        where choice.IsStocked
        select (product, choice, terms ?? product.CurrentPaymentTerms.GetValueOrDefault());

    /// <inheritdoc cref="Stocked" path="/param"/>
    public YearTotals Totals(Group[] groups, PaymentTerms? terms) =>
        new(Stocked(groups, terms).Select(one => one.Choice.Break(one.Product, one.Terms)))
        {
            Deliveries = 0 - Deliveries,
            Profit = Profit,
            WorkingCapital = Capital,
        };

    /// <summary>If this is the best draft at its rate, no plan within the cap earns more.</summary>
    public double BoundWithin(double cap) => Profit + Missed + (CapitalRate == 0 ? 0 : CapitalRate * (cap - Capital));
}
