namespace PaymentFunctional.Web;

/// <summary>Asks for figures, and turns the answers into a job's options, which are the command's flags too.</summary>
/// <param name="visit">Has the answers, and takes the questions.</param>
/// <param name="survey">What the file gives.</param>
/// <param name="reading">Takes the values of inputs.</param>
internal sealed class Form(Visit visit, Survey survey, ReadOptions reading)
{
    private readonly Entries entries = new(visit, reading.DecimalMark);
    private readonly Arguments options = [];
    private bool isCareful;

    /// <summary>Asks for an input of the rows, if it means anything for them.</summary>
    public void Ask(Figure figure)
    {
        Guess guess = figure.Guess;
        if (!survey.Suits(guess))
        {
            return;
        }

        bool isSettled = survey.Settles(guess);
        Question question = QuestionOf(figure, isSettled);
        bool hasValue = question.Value.Length > 0;
        if (hasValue)
        {
            survey.Give(guess, question.Value, reading);
        }

        ValueRange? values = hasValue ? ValuesOf(figure, question.Value) : survey.RangeOf(guess);
        bool isUncertain = survey.IsUncertain(
            guess,
            isGuessed: question.Origin == Origin.Guess,
            isFromTable: !hasValue
        );
        LikelyRange? range = isCareful && isUncertain ? AskRange(figure, values) : null;
        if (!isSettled || figure.Slider is not null || range is not null)
        {
            double? position = PositionOf(figure, values ?? ValuesOf(figure, guess.Start));
            visit.Reply.Questions.Add(question with { Position = position, Range = range });
        }
    }

    /// <summary>Asks for an option of the job itself.</summary>
    public void AskOption(Figure figure, double? restingAt = null)
    {
        Question question = QuestionOf(figure, isSettled: false);
        ValueRange? value = ValuesOf(figure, question.Value);
        double? position = PositionOf(figure, value);
        visit.Reply.Questions.Add(question with { Panel = Panel.Levers, Position = position ?? restingAt });
        if (value is not null)
        {
            options.Add(figure.Field.Option, figure.Guess.Written(value.Median));
        }
    }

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

    /// <summary>Asks how sure to be, if anything is uncertain, and then stops if any answer is bad.</summary>
    /// <returns>The job's own options.</returns>
    public Arguments Finish()
    {
        if (isCareful && (options.Has(OddsOptions.RangeOption) || survey.HasErrors))
        {
            options.Add(OddsOptions.OddsOption);
            AskOption(Figures.MinChance, restingAt: 0);
        }

        entries.StopAtFaults();
        return options;
    }

    private static double? PositionOf(Figure figure, ValueRange? values) =>
        figure.Slider is { InPercent: true } ? 100 * values?.Median : values?.Median;

    private static string Written(Guess guess, ValueRange values) =>
        values.Least == values.Most
            ? guess.Written(values.Least)
            : $"{guess.Written(values.Least)} to {guess.Written(values.Most)}";

    private Question QuestionOf(Figure figure, bool isSettled)
    {
        string? typed = entries.Text(figure, figure.Name);
        (Origin origin, string value) = (typed, isSettled) switch
        {
            (null or "", true) => (Origin.File, ""),
            (null, _) => (figure.Guess.IsChoice ? Origin.Default : Origin.Guess, figure.Guess.Start),
            _ => (Origin.User, typed),
        };
        Panel panel = figure.Slider is null ? Panel.Missing : Panel.Levers;
        return new(figure.Name, figure.Label, figure.Hint, panel, origin, value)
        {
            Placeholder = isSettled ? InFile(figure.Guess) : figure.IfEmpty,
            Slider = figure.Slider,
            Choices = figure.Choices,
        };
    }

    private string InFile(Guess guess) => survey.RangeOf(guess) is { } values ? Written(guess, values) : "each its own";

    private ValueRange? ValuesOf(Figure figure, string text) =>
        Shown(figure, text) is { } value ? ValueRange.Of(value) : null;

    private double? Shown(Figure figure, string text) =>
        entries.Number(figure, text) is { } number ? Survey.AsShown(figure.Field, number) : null;

    /// <summary>A typed range that does not hold the values is refused.</summary>
    private LikelyRange? AskRange(Figure figure, ValueRange? values)
    {
        Guess guess = figure.Guess;
        if (values is null || guess.RangeAround(values) is not var (low, high))
        {
            return null;
        }

        string? typedLow = Typed("low");
        string? typedHigh = Typed("high");
        LikelyRange range = new(typedLow ?? low, typedHigh ?? high, IsGuess: typedLow is null && typedHigh is null);
        if ((Shown(figure, range.Low), Shown(figure, range.High)) is ({ } one, { } other))
        {
            if (!values.LiesBetween(one, other))
            {
                entries.Refuse(
                    figure,
                    $"is {Written(guess, values)}, which its range must hold; widen the range, or reset it"
                );
            }

            options.Add(OddsOptions.RangeOption, $"{figure.Name}={guess.Written(one)}:{guess.Written(other)}");
        }

        return range;

        string? Typed(string end) => entries.Text(figure, $"{figure.Name}.{end}") is { Length: > 0 } text ? text : null;
    }
}
