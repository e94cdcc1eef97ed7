namespace PaymentFunctional.Web;

/// <summary>Asks for figures, and turns the answers into a job's options, which are the command's flags too.</summary>
/// <param name="visit">Has the answers, and takes the questions.</param>
/// <param name="survey">What the file gives.</param>
/// <param name="reading">Takes the values of inputs.</param>
internal sealed class Form(Visit visit, Survey survey, ReadOptions reading)
{
    public const string Advice = "advice";
    public const string Careful = "careful";

    /// <summary>Starts a value that is a factor on the file's own, as a settings file gives it.</summary>
    public const char Times = '×';

    private readonly Entries entries = new(visit, reading.DecimalMark);
    private readonly Arguments options = [];
    private bool isCareful;

    /// <summary>Asks for an input of the rows, if it means anything for them. What was typed counts only while its box is shown.</summary>
    public void Ask(Figure figure)
    {
        Guess guess = figure.Guess;
        bool isSettled = survey.Settles(guess);
        bool isOwnUncertain =
            survey.IsUncertain(guess, isGuessed: false, isFromTable: true) && !survey.HasOtherForm(guess);
        if (!survey.Suits(guess) || (isSettled && figure.Slider is null && !(isCareful && isOwnUncertain)))
        {
            return;
        }

        Question question = QuestionOf(figure, isSettled);
        bool isFromTable = question.Value.Length == 0;
        ValueRange? values = survey.RangeOf(guess);
        if (!isFromTable && FactorOf(figure, question.Value) is { } factor)
        {
            isFromTable = true;
            values = survey.Scale(guess, factor, reading);
            question = question with
            {
                Value = question.Value[0] == Times ? guess.Written(Rounded(values.Median)) : question.Value,
            };
        }
        else if (!isFromTable)
        {
            values = ValuesOf(figure, question.Value);
            survey.Give(guess, question.Value, reading);
        }

        bool hasTypedRange =
            visit.Filled($"{figure.Name}.low") is not null || visit.Filled($"{figure.Name}.high") is not null;
        bool isUncertain = isFromTable
            ? isOwnUncertain
            : hasTypedRange || survey.IsUncertain(guess, question.Origin == Origin.Guess, isFromTable);
        visit.Reply.Questions.Add(
            question with
            {
                Hint = survey.Varies(guess)
                    ? $"{figure.Hint}. The slider is at the middle row's, and moves all in proportion"
                    : figure.Hint,
                Position = PositionOf(figure, values ?? ValuesOf(figure, guess.Start)),
                Range = isCareful && isUncertain ? AskRange(figure, values) : null,
            }
        );
    }

    /// <summary>Follows the questions about terms, if any of those has a discount for paying early.</summary>
    public void AskAboutDiscounts()
    {
        if (survey.OffersADiscount(reading))
        {
            Ask(Figures.DiscountUptake);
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
    public void AskWhetherCareful(string things, int mostUnasked)
    {
        string[] choices = ["quick", Careful];
        if (survey.Rows <= mostUnasked)
        {
            isCareful = true;
            return;
        }

        isCareful = visit.Typed(Advice) == Careful;
        string hint = "careful advice changes only what is likely to pay if the guesses are off";
        Question question = new(Advice, "Advice", hint, Panel.Levers, Origin.Default, isCareful ? Careful : choices[0]);
        visit.Reply.Questions.Add(question with { Choices = choices });
        if (!isCareful)
        {
            visit.Reply.Cautions.Add(
                $"This takes every guess as exactly right, since careful advice for {survey.Rows:N0} {things} "
                    + "can take minutes here. Before you act on it, set Advice to careful."
            );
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

    private static double Rounded(double value) => Math.Round(value, 4);

    /// <summary>What takes the middle row's value to the one that was asked for; null if all rows get that value.</summary>
    private double? FactorOf(Figure figure, string text)
    {
        if (!survey.Varies(figure.Guess))
        {
            return null;
        }

        double? factor =
            text[0] == Times
                ? NumberText.Parse(text[1..].Replace(',', '.'), '.')?.Number
                : Shown(figure, text) / survey.RangeOf(figure.Guess)!.Median;
        return factor is > 0 and double above ? Rounded(above) : null;
    }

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
