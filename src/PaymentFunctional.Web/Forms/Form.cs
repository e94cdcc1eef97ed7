namespace PaymentFunctional.Web;

/// <summary>Asks for figures, and turns the answers into a job's options and the command's flags alike.</summary>
/// <param name="visit">Has the answers, and takes the questions.</param>
/// <param name="survey">What the file gives.</param>
/// <param name="reading">Takes the values of inputs.</param>
internal sealed class Form(Visit visit, Survey survey, ReadOptions reading)
{
    private readonly Dictionary<Input, Doubt> doubts = [];
    private readonly Dictionary<Field, string> options = [];
    private bool isCareful;
    private bool hasOdds;

    public IEnumerable<string> Flags =>
        [
            .. SettingsFile.FlagsOf(reading),
            .. options.Select(option => SettingsFile.Flag(option.Key.Flag, option.Value)),
            .. doubts.Select(pair => SettingsFile.Flag("--range", $"{pair.Key}={pair.Value.Low}:{pair.Value.High}")),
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

        Spread? spread = hasValue ? SpreadOf(figure.Field, question.Value) : survey.SpreadOf(figure.Name);
        bool hasOwnErrors = !hasValue && survey.Has($"{figure.Name}_se");
        bool isInDoubt = question.Origin == Origin.Guess || (figure.IsAlwaysInDoubt && !hasOwnErrors);
        Doubt? doubt = isCareful && isInDoubt ? DoubtOf(figure, spread) : null;
        if (doubt is not null)
        {
            doubts[Uncertainty.Inputs.Union(Customer.Facts).First(input => input.Name == figure.Name)] = doubt;
        }

        if (!isSettled || figure.Slider is not null || doubt is not null)
        {
            double? position = PositionOf(figure, spread ?? SpreadOf(figure.Field, figure.Start));
            visit.Reply.Questions.Add(question with { Position = position, Doubt = doubt });
        }
    }

    /// <summary>Asks for an option of the job itself, which <see cref="Number"/> then gives.</summary>
    public void AskOption(Figure figure, double? restingAt = null)
    {
        Question question = QuestionOf(figure, isSettled: false);
        double? position = PositionOf(figure, SpreadOf(figure.Field, question.Value));
        visit.Reply.Questions.Add(question with { Panel = Panel.Levers, Position = position ?? restingAt });
        if (question.Value.Length > 0)
        {
            options[figure.Field] = question.Value;
        }
    }

    /// <summary>Call it after every question has been asked, so that a bad value leaves them all on the page.</summary>
    public double? Number(Figure figure)
    {
        if (!options.TryGetValue(figure.Field, out string? text))
        {
            return null;
        }

        double number = Read(figure.Field, text);
        return figure.Field.Check(number) is { } problem
            ? throw new UsageException($"{figure.Name} {problem}")
            : number;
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

    /// <summary>Asks how sure to be, as the last question. Null at face value, or if nothing is uncertain.</summary>
    public OddsOptions? AskOdds()
    {
        bool hasErrors = OddsOptions.ErrorFields.Any(error => survey.Has(error.Name));
        hasOdds = isCareful && (doubts.Count > 0 || hasErrors);
        if (!hasOdds)
        {
            return null;
        }

        AskOption(Figures.MinChance, restingAt: 0);
        return new()
        {
            MinChance = Number(Figures.MinChance),
            Ranges = doubts.ToDictionary(pair => pair.Key, pair => EndsOf(Fields.Of(pair.Key), pair.Value)),
        };
    }

    private static double? PositionOf(Figure figure, Spread? spread) =>
        figure.Slider is { InPercent: true } ? 100 * spread?.Middle : spread?.Middle;

    private static string Written(Field field, double value) =>
        field.Kind == FieldKind.Rate ? $"{100 * (decimal)value:0.##########}%" : field.CellOf(value).Text;

    private (double Low, double High) EndsOf(Field field, Doubt doubt) =>
        (Read(field, doubt.Low), Read(field, doubt.High));

    private double Read(Field field, string text) => InputValue.OfFlag(field, text, reading.DecimalMark, field.Name);

    private Question QuestionOf(Figure figure, bool isSettled)
    {
        string? typed = visit.Typed(figure.Name);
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
        survey.SpreadOf(field.Name) switch
        {
            null => "each its own",
            var one when one.Least == one.Most => Written(field, one.Least),
            var many => $"{Written(field, many.Least)} to {Written(field, many.Most)}",
        };

    /// <summary>Null for text that is no number, which the job then refuses with the cause.</summary>
    private Spread? SpreadOf(Field field, string text)
    {
        if (NumberText.Parse(text, reading.DecimalMark ?? '.') is not { } cell)
        {
            return null;
        }

        double value = Survey.AsShown(field, cell.Number);
        return new(value, value, value);
    }

    /// <summary>A guessed range is stretched to hold the values, as it must. A typed end is left alone.</summary>
    private Doubt? DoubtOf(Figure figure, Spread? spread)
    {
        if (figure.Range is not var (low, high) || spread is null)
        {
            return null;
        }

        low = spread.Least < Read(figure.Field, low) ? Written(figure.Field, spread.Least) : low;
        high = spread.Most > Read(figure.Field, high) ? Written(figure.Field, spread.Most) : high;
        string? typedLow = visit.Filled($"{figure.Name}.low");
        string? typedHigh = visit.Filled($"{figure.Name}.high");
        return new(typedLow ?? low, typedHigh ?? high, IsGuess: typedLow is null && typedHigh is null);
    }
}
