using System.Globalization;

namespace PaymentFunctional.Jobs;

/// <summary>A randomised trial of prices, for the products of a plan.</summary>
/// <param name="Design">Its days, its step and its seed.</param>
/// <param name="Plan">The plan whose advice it would test.</param>
public sealed record TrialJob(TrialOptions Design, PlanJob Plan) : AnsweringJob
{
    public static JobOption StartOption { get; } =
        new("start", "date", "The trial's first day, such as 2026-01-05. A Monday is best.");

    public static JobOption WeeksOption { get; } = new("weeks", "number", "Its length; 12 if absent.");

    public static JobOption SpellOption { get; } =
        new("spell-weeks", "number", "How long each price stands; 3 if absent. Give more if your buyers stock up.");

    public static JobOption StepOption { get; } =
        new("step", "rate", "How far each price goes up, and down; 7% if absent.");

    private static JobOption SeedOption { get; } =
        new("seed", "number", "Settles which products go up first; 1 if absent.");

    public static JobOption[] Options =>
        [StartOption, WeeksOption, SpellOption, StepOption, SeedOption, PlanJob.Cap.Option, .. OddsOptions.Options];

    public override IReadOnlyList<Field> Reads => Plan.Reads;

    public static TrialJob From(Arguments given)
    {
        TrialOptions usual = new(StartIn(given));
        TrialOptions design = usual with
        {
            Weeks = Whole(WeeksOption) ?? usual.Weeks,
            SpellWeeks = Whole(SpellOption) ?? usual.SpellWeeks,
            Step = given.Number(Fields.Of(Input.TrialStep)) ?? usual.Step,
            Seed = Whole(SeedOption) ?? usual.Seed,
        };
        return new(design, PlanJob.From(given));

        int? Whole(JobOption option) =>
            given.Value(option) switch
            {
                null => null,
                var text when int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) =>
                    number,
                var text => throw new UsageException($"{option.With(text)} must be a whole number, such as 4", option),
            };
    }

    private protected override Telling Answer(InputTable table, Outlet listener)
    {
        PlanRows rows = new(table, listener, Plan.Odds);
        BusinessPlan plan = Plan.Planned(rows, listener).Plan;
        PriceTrial trial = rows.Located(
            PriceTrial.Design(rows.Scenarios, [.. plan.Products.Select(product => product.Plan?.Policy.Price)], Design)
        );
        TrialStory story = new(trial, rows.Valid, [.. rows.All.Except(rows.Valid)]);
        return outlet => Write(Path.GetFileName(table.Name), story, outlet);
    }

    private static Verdict Write(string name, TrialStory story, Outlet outlet)
    {
        View spells = View.Of("spells", story.Spells);
        View calendar = View.Of("calendar", story.Calendar);
        Presentation presentation = new(story.Blocks, [spells, calendar])
        {
            AfterBrief = calendar,
            Page = writer => TrialPage.Write(name, story, outlet.MadeBy, writer),
            Recorded = [spells],
        };
        if (!presentation.Write(outlet, asked: null))
        {
            outlet.Tell(story.Facts(), story.Warnings);
        }

        return story.Invalid is [] ? Verdict.Answered : Verdict.FoundSomething;
    }

    private static DateOnly StartIn(Arguments given) =>
        given.Value(StartOption) switch
        {
            null => throw new UsageException($"a trial needs its first day; {StartOption.Give("2026-01-05")}"),
            var text
                when DateOnly.TryParseExact(
                    text,
                    "yyyy-M-d",
                    CultureInfo.InvariantCulture,
                    DateTimeStyles.None,
                    out DateOnly day
                ) => day,
            var text => throw new UsageException(
                $"{StartOption.With(text)} is not a date; write it as 2026-01-05",
                StartOption
            ),
        };
}
