namespace PaymentFunctional.Reports;

/// <summary>A trial of prices before it starts: what to do, what it costs and what it can show.</summary>
/// <param name="Trial">The trial.</param>
/// <param name="Products">Those that it was designed for, in its order.</param>
/// <param name="Invalid">The rows that could not be read.</param>
public sealed record TrialStory(PriceTrial Trial, IReadOnlyList<Answer> Products, IReadOnlyList<Answer> Invalid)
{
    /// <summary>A longer trial, or a larger step, is no advice that anyone would take.</summary>
    private const int MostWeeks = 52;
    private const double LargestStep = 0.2;

    private readonly ILookup<string, TrialSpell> byId = Trial.Spells.ToLookup(spell => spell.Id);
    private readonly Dictionary<string, string> names = Products.ToDictionary(one => one.Id.Trim(), one => one.Name);

    internal IEnumerable<IGrouping<int, TrialSpell>> BySpell => Trial.Spells.GroupBy(spell => spell.Spell);

    public IEnumerable<string> Warnings
    {
        get
        {
            if (Trial.LeftOut.Count > 0)
            {
                yield return "these keep their prices, since they have none today or their limits and price points leave no room for two: "
                    + Wording.Some([.. Trial.LeftOut.Select(at => Products[at].Label)]);
            }

            if (Invalid is [var first, ..])
            {
                yield return $"these are left out as invalid: {Wording.Some([.. Invalid.Select(one => one.Label)])}; {first.Cause}";
            }

            if (Trial.Options.Start.DayOfWeek != DayOfWeek.Monday)
            {
                yield return $"{Trial.Options.Start:O} is a {Trial.Options.Start.DayOfWeek}, so each swap falls inside a week, which measures less closely; start on a Monday if you can";
            }

            yield return "buyers who stock up, or who switch between your products, make a short trial overstate how much they mind the price; "
                + "if yours do, give more --spell-weeks";
        }
    }

    private bool HasNames => names.Values.Any(name => name.Length > 0);

    public IEnumerable<string> Facts()
    {
        TrialOptions options = Trial.Options;
        TrialOutlook outlook = Trial.Outlook;
        yield return $"Try {Display.Plural(byId.Count, "product")} for {options.Weeks} weeks from {options.Start:O}.";
        yield return $"Each price goes about {Display.Percent(options.Step)} up or down, as far as its limits allow, and swaps every {(options.SpellWeeks == 1 ? "week" : $"{options.SpellWeeks} weeks")}. "
            + $"Today's prices return on {Trial.Spells[^1].FirstDay:O}. Sales will swing with the prices, and about even out.";
        string share =
            outlook.YearlyProfit > 0
                ? $", or {Display.Significant(100 * outlook.Cost / outlook.YearlyProfit, 2)}% of a year's profit"
                : "";
        yield return outlook.Cost > 0
            ? $"It will cost about {Display.Rounded(outlook.Cost)}, once{share}."
            : "It should cost nothing, if your estimates are right.";
        yield return $"It measures the elasticity: the sales, in percent, that 1% more on the price loses. That is now put at {Wording.Elasticity(outlook.Elasticity)}, "
            + $"and nine times in ten the trial will find it to within {Wording.Tenths(outlook.Margin)}.";
        yield return AtStake();
        if (!outlook.IsEnough)
        {
            yield return $"This trial is too small to tell: that takes a measure to within {Wording.Tenths(outlook.MarginNeeded)}. {Enough()}";
        }
    }

    public IEnumerable<Block> Blocks() => Wording.Told(Facts(), Warnings);

    public SmallTable Spells() =>
        new(
            [
                .. Labels,
                new("spell", Style.Exact),
                new("first_day"),
                new("last_day"),
                new("current_price", Style.Money),
                new("price", Style.Money),
            ],
            [
                .. Trial.Spells.Select(spell =>
                    (Cell[])
                        [
                            .. Label(spell.Id),
                            spell.Spell,
                            $"{spell.FirstDay:O}",
                            $"{spell.LastDay:O}",
                            spell.CurrentPrice,
                            spell.Price,
                        ]
                ),
            ]
        );

    /// <summary>A row for each product, and a column for each day on which prices change.</summary>
    public SmallTable Calendar() =>
        new(
            [
                .. Labels,
                new("today", Style.Money),
                .. BySpell.Select(spell => new Column($"{spell.First().FirstDay:O}", Style.Money)),
            ],
            [
                .. byId.Select(own =>
                    (Cell[])[.. Label(own.Key), own.First().CurrentPrice, .. own.Select(spell => (Cell)spell.Price)]
                ),
            ]
        );

    private Column[] Labels => HasNames ? [new("id"), new("name")] : [new("id")];

    private Cell[] Label(string id) => HasNames ? [id, names[id]] : [id];

    private string AtStake()
    {
        TrialOutlook outlook = Trial.Outlook;
        string advice = $"The prices that are advised now would gain {Display.Rounded(outlook.AdvisedGain)} a year";
        return outlook switch
        {
            { AdvisedGain: <= 0 } =>
                $"No new price is advised now for its gain{(outlook.IsEnough ? ", and the trial is close enough to find one that is worth making" : "")}.",
            { TurningPoint: { } turn } =>
                $"{advice}, but would lose money at an elasticity of {Wording.Elasticity(turn)}."
                    + (outlook.IsEnough ? " So the trial could change the advice." : ""),
            _ =>
                $"{advice}, and would gain at any elasticity within 2 of the estimate. So a trial is unlikely to overturn them.",
        };
    }

    private string Enough()
    {
        TrialOutlook outlook = Trial.Outlook;
        string weeks = $"--weeks {outlook.WeeksNeeded}";
        string step = $"--step {Display.Percent(outlook.StepNeeded)} if the limits on price allow it";
        return (outlook.WeeksNeeded <= MostWeeks, outlook.StepNeeded <= LargestStep) switch
        {
            (true, true) => $"Enough would be {weeks}, or {step}.",
            (true, _) => $"Enough would be {weeks}.",
            (_, true) => $"Enough would be {step}.",
            _ =>
                $"That would take about {Display.Count(Math.Ceiling(Math.Pow(outlook.Margin / outlook.MarginNeeded, 2)))} times the products or the weeks.",
        };
    }
}
