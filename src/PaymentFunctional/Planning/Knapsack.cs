using System.Collections.Immutable;

namespace PaymentFunctional;

/// <summary>
/// Chooses the suppliers and products that get a scarce capital. It keeps the best load in each band of capital, so a
/// product that is too large for the cap cannot stand in the way of smaller ones.
/// </summary>
internal sealed class Knapsack
{
    /// <summary>Products times bands, which is about the work. A large catalogue needs few bands.</summary>
    private const int Effort = 20_000;

    private readonly Group[] groups;
    private readonly double cap;
    private readonly int bands;

    public Knapsack(Group[] groups, double cap)
    {
        this.groups = groups;
        this.cap = cap;
        bands = Math.Clamp(Effort / groups.Sum(group => group.Products.Length), 16, 500);
    }

    /// <summary>Each group takes one interval from the drafts, and each product any choice that it has there.</summary>
    public Schedule[] Best(Draft[] drafts)
    {
        Load[] loads = [new(0, 0, []), .. Enumerable.Repeat(new Load(double.NegativeInfinity, 0, []), bands)];
        for (int group = 0; group < groups.Length; group++)
        {
            loads = WithGroup(loads, group, drafts);
        }

        ILookup<int, Pick> picks = loads.MaxBy(load => load.Profit).Picks.ToLookup(pick => pick.Group);
        return [.. groups.Select((group, at) => ScheduleOf(group, [.. picks[at]]))];
    }

    private static Schedule ScheduleOf(Group group, Pick[] picks)
    {
        Choice[] choices = new Choice[group.Products.Length];
        foreach (Pick pick in picks)
        {
            choices[pick.Member] = pick.Choice;
        }

        return new(group.DeliveryCost, picks.FirstOrDefault().DeliveryDays, choices);
    }

    /// <summary>Within a band, what comes first stays, so the best return on capital comes first.</summary>
    private static IEnumerable<int> ByReturn(Choice[] choices) =>
        Enumerable.Range(0, choices.Length).OrderByDescending(at => choices[at].Profit / choices[at].Capital);

    private Load[] WithGroup(Load[] loads, int group, Draft[] drafts)
    {
        IEnumerable<IGrouping<int, Schedule>> intervals = drafts
            .Select(draft => draft.Schedules[group])
            .Where(schedule => schedule.IsInUse)
            .GroupBy(schedule => schedule.DeliveryDays);
        Load[] best = loads;
        foreach (IGrouping<int, Schedule> interval in intervals)
        {
            Schedule first = interval.First();
            double deliveries = first.Deliveries;
            Load[] delivered = Array.ConvertAll(loads, load => load with { Profit = load.Profit - deliveries });
            foreach (int member in ByReturn(first.Choices))
            {
                IEnumerable<Choice> choices = interval.Select(schedule => schedule.Choices[member]).Distinct();
                delivered = WithOneOf(
                    delivered,
                    choices.Select(choice => new Pick(group, interval.Key, member, choice))
                );
            }

            best = [.. best.Zip(delivered, (one, other) => other.Profit > one.Profit ? other : one)];
        }

        return best;
    }

    private Load[] WithOneOf(Load[] loads, IEnumerable<Pick> picks)
    {
        Load[] best = [.. loads];
        foreach (Pick pick in picks.Where(pick => pick.Choice.Profit > 0))
        {
            foreach (Load load in loads)
            {
                double profit = load.Profit + pick.Choice.Profit;
                double capital = load.Capital + pick.Choice.Capital;
                if (capital <= cap && profit > best[BandOf(capital)].Profit)
                {
                    best[BandOf(capital)] = new(profit, capital, load.Picks.Push(pick));
                }
            }
        }

        return best;
    }

    private int BandOf(double capital) => capital > 0 ? (int)(capital / cap * bands) : 0;

    private readonly record struct Pick(int Group, int DeliveryDays, int Member, Choice Choice);

    private readonly record struct Load(double Profit, double Capital, ImmutableStack<Pick> Picks);
}
