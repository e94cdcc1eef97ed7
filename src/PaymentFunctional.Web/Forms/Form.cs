namespace PaymentFunctional.Web;

/// <summary>Asks for figures, and turns the answers into a job's options and the command's flags alike.</summary>
/// <param name="visit">Has the answers, and takes the questions.</param>
/// <param name="survey">What the file gives.</param>
/// <param name="reading">Takes the values of inputs.</param>
internal sealed class Form(Visit visit, Survey survey, ReadOptions reading)
{
    private readonly Entries entries = new(visit, reading.DecimalMark);
    private readonly Dictionary<Input, (double Low, double High)> ranges = [];
    private readonly Dictionary<Field, string> options = [];
    private bool isCareful;
    private bool hasOdds;

    public IEnumerable<string> Flags =>
        [
            .. SettingsFile.FlagsOf(reading),
            .. options.Select(option => SettingsFile.Flag(option.Key.Flag, option.Value)),
            .. ranges.Select(pair => RangeFlag(Fields.Of(pair.Key), pair.Value)),
            .. hasOdds ? ["--odds"] : Array.Empty<string>(),
        ];

    /// <summary>
    /// Asks for an input of the rows. A typed value overrules the file's, and a start only stands in for it.
    /// </summary>
    public void Ask(Figure figure)
    {
        bool isInFile = survey.Has(figure.Name) || survey.Has(figure.Field.OtherForm);
        bool isSettled = isInFile || figure.Rivals.Any(rival => survey.Has(rival.Name));
        Question question = QuestionOf(figure, isSettled);
        bool hasValue = question.Value.Length > 0;
        if (hasValue)
        {
            (isInFile ? reading.Overrides : reading.Flags)[figure.Name] = question.Value;
        }

        Spread? spread = hasValue ? SpreadOf(figure, question.Value) : survey.SpreadOf(figure.Name);
        bool hasOwnErrors = !hasValue && survey.Has($"{figure.Name}_se");
        bool isInDoubt = question.Origin == Origin.Guess || (figure.IsAlwaysInDoubt && !hasOwnErrors);
        Doubt? doubt = isCareful && isInDoubt ? AskRange(figure, spread) : null;

        if (!isSettled || figure.Slider is not null || doubt is not null)
        {
            double? position = PositionOf(figure, spread ?? SpreadOf(figure, figure.Start));
            visit.Reply.Questions.Add(question with { Position = position, Doubt = doubt });
        }
    }

    /// <summary>Asks for an option of the job itself, which <see cref="Number"/> then gives.</summary>
    public void AskOption(Figure figure, double? restingAt = null)
    {
        Question question = QuestionOf(figure, isSettled: false);
        double? position = PositionOf(figure, SpreadOf(figure, question.Value));
        visit.Reply.Questions.Add(question with { Panel = Panel.Levers, Position = position ?? restingAt });
        if (question.Value.Length > 0)
        {
            options[figure.Field] = question.Value;
        }
    }

    public double? Number(Figure figure) => entries.Number(figure, options.GetValueOrDefault(figure.Field, ""));

    /// <summary>
    /// Comes first. A small table is always treated with care. For a large one that is slow, so it is a choice.
    /// </summary>
    public void AskWhetherCareful(string things)
    {
        const string name = "advice";
        const string careful = "careful";
        string[] choices = ["face value", careful];
        if (survey.Rows <= PageLimits.CarefulRows)
        {
            isCareful = true;
            return;
        }

        isCareful = visit.Typed(name) == careful;
        string hint = "careful advice changes only what is likely to pay if the guesses are off";
        Question question = new(name, "Advice", hint, Panel.Levers, Origin.Default, isCareful ? careful : choices[0]);
        visit.Reply.Questions.Add(question with { Choices = choices });
        if (!isCareful)
        {
            visit.Reply.Caution =
                $"This takes every guess at face value, since careful advice for {survey.Rows:N0} {things} "
                + "can take minutes here. Before you act on it, set Advice to careful.";
        }
    }

    /// <summary>
    /// Asks how sure to be, as the last question, and then stops if any answer is bad. Null at face value, or if nothing is uncertain.
    /// </summary>
    public OddsOptions? AskOdds()
    {
        bool hasErrors = OddsOptions.ErrorFields.Any(error => survey.Has(error.Name));
        hasOdds = isCareful && (ranges.Count > 0 || hasErrors);
        if (hasOdds)
        {
            AskOption(Figures.MinChance, restingAt: 0);
        }

        entries.StopAtFaults();
        return hasOdds ? new() { MinChance = Number(Figures.MinChance), Ranges = ranges } : null;
    }

    private static string RangeFlag(Field field, (double Low, double High) ends) =>
        SettingsFile.Flag("--range", $"{field}={Written(field, ends.Low)}:{Written(field, ends.High)}");

    private static double? PositionOf(Figure figure, Spread? spread) =>
        figure.Slider is { InPercent: true } ? 100 * spread?.Middle : spread?.Middle;

    private static string Written(Field field, double value) =>
        field.Kind == FieldKind.Rate ? NumberText.AsPercent(value) : field.CellOf(value).Text;

    private static string Written(Field field, Spread spread) =>
        spread.Least == spread.Most
            ? Written(field, spread.Least)
            : $"{Written(field, spread.Least)} to {Written(field, spread.Most)}";

    private Question QuestionOf(Figure figure, bool isSettled)
    {
        string? typed = entries.Text(figure, figure.Name);
        (Origin origin, string value) = (typed, isSettled) switch
        {
            (null or "", true) => (Origin.File, ""),
            (null, _) => (figure.IsGuessed ? Origin.Guess : Origin.Default, figure.Start),
            _ => (Origin.User, typed),
        };
        Panel panel = figure.Slider is null ? Panel.Missing : Panel.Levers;
        return new(figure.Name, figure.Label, figure.Hint, panel, origin, value)
        {
            Placeholder = isSettled ? InFile(figure.Field) : figure.IfEmpty,
            Slider = figure.Slider,
            Choices = figure.Choices,
        };
    }

    private string InFile(Field field) =>
        survey.SpreadOf(field.Name) is { } spread ? Written(field, spread) : "each its own";

    private Spread? SpreadOf(Figure figure, string text) =>
        Shown(figure, text) is { } value ? new(value, value, value) : null;

    private double? Shown(Figure figure, string text) =>
        entries.Number(figure, text) is { } number ? Survey.AsShown(figure.Field, number) : null;

    /// <summary>A guessed end is stretched to hold the values, as it must. A typed one that does not is refused.</summary>
    private Doubt? AskRange(Figure figure, Spread? spread)
    {
        if (figure.Range is not var (low, high) || spread is null)
        {
            return null;
        }

        low = spread.Least < Shown(figure, low) ? Written(figure.Field, spread.Least) : low;
        high = spread.Most > Shown(figure, high) ? Written(figure.Field, spread.Most) : high;
        string? typedLow = Typed("low");
        string? typedHigh = Typed("high");
        Doubt doubt = new(typedLow ?? low, typedHigh ?? high, IsGuess: typedLow is null && typedHigh is null);
        if ((Shown(figure, doubt.Low), Shown(figure, doubt.High)) is ({ } one, { } other))
        {
            if (Math.Min(one, other) > spread.Least || Math.Max(one, other) < spread.Most)
            {
                entries.Refuse(
                    figure,
                    $"is {Written(figure.Field, spread)}, which its range must hold; widen the range, or reset it"
                );
            }

            Input input = Uncertainty.Inputs.Union(Customer.Facts).First(input => input.Name == figure.Name);
            ranges[input] = (one, other);
        }

        return doubt;

        string? Typed(string end) => entries.Text(figure, $"{figure.Name}.{end}") is { Length: > 0 } text ? text : null;
    }
}
