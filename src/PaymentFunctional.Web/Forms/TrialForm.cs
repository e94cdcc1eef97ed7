namespace PaymentFunctional.Web;

/// <summary>Asks when a trial starts, how long it lasts and how far it moves prices.</summary>
internal static class TrialForm
{
    private static readonly (JobOption Option, string Label, string Hint, string Start)[] Boxes =
    [
        (TrialJob.StartOption, "First day", "a Monday is best", ""),
        (TrialJob.WeeksOption, "Weeks", "how long the trial lasts", "12"),
        (TrialJob.SpellOption, "Weeks at each price", "more, if your buyers stock up", "3"),
        (TrialJob.StepOption, "Price step", "how far each price goes up, and down", "7%"),
    ];

    public static IEnumerable<JobOption> Options => Boxes.Select(box => box.Option);

    public static void Ask(Visit visit, Arguments options)
    {
        foreach ((JobOption option, string label, string hint, string start) in Boxes)
        {
            string name = Question.NameFor(option.Name);
            bool isTheDay = option == TrialJob.StartOption;
            string value = visit.Filled(name) ?? (isTheDay ? $"{NextMonday():O}" : start);
            value += start.EndsWith('%') && char.IsAsciiDigit(value[^1]) ? "%" : "";
            Origin origin = isTheDay || value == start ? Origin.Default : Origin.User;
            visit.Reply.Questions.Add(new(name, label, hint, Panel.Trial, origin, value) { IsPinned = isTheDay });
            options.Add(option, value);
        }
    }

    private static DateOnly NextMonday()
    {
        DateOnly today = DateOnly.FromDateTime(DateTime.Today);
        return Enumerable.Range(1, 7).Select(today.AddDays).First(day => day.DayOfWeek == DayOfWeek.Monday);
    }
}
