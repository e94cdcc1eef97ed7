namespace PaymentFunctional;

/// <summary>
/// A trial as the order lines show it to have been run. Each day's spell is the one whose prices most products were
/// sold at, so a late start, a late swap or an early end needs no one to report it.
/// </summary>
internal sealed class TrialConduct
{
    /// <summary>A shop may put the first prices in a little early.</summary>
    private const int EarlyDays = 7;

    /// <summary>In a shorter stretch, prices were being changed, and no product is at fault.</summary>
    private const int SettledDays = 5;

    private readonly Arm[] arms;
    private readonly Run[] runs;

    /// <param name="spells">Those with a last day.</param>
    /// <param name="histories">By id.</param>
    public TrialConduct(TrialSpell[] spells, IReadOnlyDictionary<string, SalesHistory> histories)
    {
        PlannedFrom = spells.Min(spell => spell.FirstDay).DayNumber;
        PlannedUntil = spells.Max(spell => spell.LastDay!.Value).DayNumber + 1;
        int[] numbers = [.. spells.Select(spell => spell.Spell).Distinct().Order()];
        arms =
        [
            .. from own in spells.GroupBy(spell => spell.Id)
            select new Arm(own.Key, [.. own], numbers, histories.GetValueOrDefault(own.Key), PlannedFrom - EarlyDays),
        ];
        runs = Runs(numbers.Length);
    }

    public int PlannedFrom { get; }

    public int PlannedUntil { get; }

    /// <summary>The first day of a sale at the trial's prices, and the day after they were last in force; null if they never were.</summary>
    public (int From, int Until)? Days => runs is [] ? null : (runs[0].From, runs[^1].Until);

    /// <summary>The most days for which one spell's prices stood.</summary>
    public int LongestRun => runs.Where(run => run.Spell is not null).Max(run => run.Until - run.From);

    /// <summary>Each product, with the prices that it had; null if it never had one of the trial's.</summary>
    public IEnumerable<(string Id, Compliance Compliance, PriceSchedule? Schedule)> Products => arms.Select(Followed);

    private (string, Compliance, PriceSchedule?) Followed(Arm arm)
    {
        double?[] charged = Array.ConvertAll(runs, run => arm.Charged(run));
        if (!charged.Any(price => price is { } sold && arm.IsOfTheTrial(sold)))
        {
            return (arm.Id, charged.Any(price => price is not null) ? Compliance.Skipped : Compliance.NotSold, null);
        }

        // Where it sold nothing, its price is taken from the calendar, unless it is known to have strayed from that.
        bool isFaithful = !runs.Where((run, at) => Strays(arm, run, charged[at])).Any();
        PriceSchedule.Spell[] spells =
        [
            .. runs.Select(
                (run, at) =>
                    new PriceSchedule.Spell(
                        run.From,
                        run.Until,
                        charged[at] switch
                        {
                            { } price => arm.Nearest(price) is null ? null : price,
                            _ => isFaithful && run.Spell is not null ? arm.PriceIn(run.Spell) : null,
                        }
                    )
            ),
        ];
        return (arm.Id, isFaithful ? Compliance.Followed : Compliance.InPart, new(arm.Before, spells));
    }

    /// <summary>Whether it had today's price or the other spell's. Any other is as likely that of a large order.</summary>
    private static bool Strays(Arm arm, Run run, double? charged) =>
        run.Spell is not null
        && run.Until - run.From >= SettledDays
        && charged is { } price
        && arm.Nearest(price) is { } nearest
        && nearest != arm.PriceIn(run.Spell);

    /// <summary>The stretches of days with one spell in force, or none. They end at the first pause after the trial's full length.</summary>
    private Run[] Runs(int spells)
    {
        int length = PlannedUntil - PlannedFrom;
        IEnumerable<(int Day, int? Spell)> days =
            from arm in arms
            where arm.Daily.Any(sale => sale.Day < PlannedUntil + length && arm.IsOfTheTrial(sale.Price))
            from sale in arm.Daily
            group (Arm: arm, Price: arm.Nearest(sale.Price)) by sale.Day into sales
            orderby sales.Key
            select (sales.Key, InForce([.. sales], spells));

        List<Run> found = [];
        int end = arms.Max(arm => arm.End);
        foreach ((int day, int? spell) in days.SkipWhile(one => one.Spell is null))
        {
            if (found is [] ? day >= PlannedUntil + length : spell is null && day >= found[0].From + length)
            {
                end = day;
                break;
            }

            if (found is [] || found[^1].Spell != spell)
            {
                found.Add(new(day, day, spell));
            }
        }

        Run[] whole =
        [
            .. found.Select((run, at) => run with { Until = at + 1 < found.Count ? found[at + 1].From : end }),
        ];
        return whole[..(Array.FindLastIndex(whole, run => run.Spell is not null) + 1)];
    }

    /// <summary>
    /// The spell whose prices two thirds of a day's products had, if more had those than today's. A half would not do,
    /// since a rise of every price agrees with half of each spell. A product at some other price, as for a large order, has no say.
    /// </summary>
    private static int? InForce((Arm Arm, double? Price)[] sales, int spells)
    {
        int likeliest = Enumerable.Range(0, spells).MaxBy(spell => Agreeing(spell));
        return
            3 * Agreeing(likeliest) >= 2 * sales.Count(sale => sale.Price is not null)
            && Agreeing(likeliest) > Agreeing(null)
            ? likeliest
            : null;

        int Agreeing(int? spell) => sales.Count(sale => sale.Price == sale.Arm.PriceIn(spell));
    }

    private sealed record Run(int From, int Until, int? Spell);

    /// <summary>One product's planned prices, and those that it was sold at.</summary>
    private sealed class Arm
    {
        private readonly double[] prices;

        public Arm(string id, TrialSpell[] spells, int[] numbers, SalesHistory? history, int from)
        {
            Id = id;
            Before = spells.MinBy(spell => spell.Spell)!.CurrentPrice;
            prices = Array.ConvertAll(numbers, number =>
                Array.Find(spells, spell => spell.Spell == number)?.Price ?? Before
            );
            Daily = [.. history?.DailyPrices().Where(sale => sale.Day >= from) ?? []];
            End = history?.End ?? 0;
        }

        public string Id { get; }

        public double Before { get; }

        public (int Day, double Price)[] Daily { get; }

        public int End { get; }

        public double PriceIn(int? spell) => spell is { } at ? prices[at] : Before;

        /// <summary>The planned price, or today's, that a price is a rounding of; null if it is neither.</summary>
        public double? Nearest(double price)
        {
            double nearest = prices.Prepend(Before).MinBy(planned => Math.Abs(planned - price));
            return Math.Abs(nearest - price) <= prices.Max(planned => Math.Abs(planned - Before)) / 2 ? nearest : null;
        }

        public bool IsOfTheTrial(double price) => Nearest(price) is { } planned && planned != Before;

        /// <summary>The median of a run's days at the planned price, if a quarter were, and else of all; null without a sale.</summary>
        public double? Charged(Run run)
        {
            double[] all =
            [
                .. Daily.Where(sale => sale.Day >= run.From && sale.Day < run.Until).Select(sale => sale.Price).Order(),
            ];
            double[] planned = Array.FindAll(all, price => Nearest(price) == PriceIn(run.Spell));
            double[] telling = 4 * planned.Length >= all.Length ? planned : all;
            return telling is [] ? null : telling[telling.Length / 2];
        }
    }
}
