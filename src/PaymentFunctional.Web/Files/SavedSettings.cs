namespace PaymentFunctional.Web;

/// <summary>Turns a settings file back into the page's own choices.</summary>
internal sealed class SavedSettings
{
    private static readonly JobOption[] Boxes =
    [
        TableOptions.Sheet,
        TableOptions.Dates,
        FitDemandJob.PeriodOption,
        .. TrialForm.Options,
    ];

    /// <summary>The commands whose settings hold every box. Those of a fit or a review leave the boxes alone.</summary>
    private static readonly string[] OfAllBoxes = [Planning.Command, Planning.TrialCommand, "credit", "report"];

    /// <summary>No answer can do without these, so settings that lack one did not need it.</summary>
    private static readonly Guess[] NeverEmpty =
    [
        Guesses.Elasticity,
        Guesses.OrderCost,
        Guesses.HoldingRate,
        Guesses.DeliveryCost,
        Guesses.DiscountUptake,
        Guesses.Margin,
    ];

    private readonly View view;
    private readonly Adopted adopted = new();
    private readonly Dictionary<string, Guess> guesses;
    private readonly List<string> passedOver = [];

    /// <summary>The inputs whose values take the place of the file's own.</summary>
    private readonly HashSet<string> overruling = [];
    private string? joined;

    private SavedSettings(View view)
    {
        this.view = view;
        IEnumerable<Figure> figures = view == View.Paper ? PaperFlow.Boxes : Figures.All;
        guesses = figures.ToDictionary(figure => figure.Name, figure => figure.Guess);
    }

    private string MainSlot => view.ToString().ToLowerInvariant();

    public static Adopted Read(Source file, View view)
    {
        SavedSettings saved = new(view);
        Setting[] settings = [.. Setting.In(file)];
        if (!settings.Any(setting => Setting.IsFlag(setting.Name)))
        {
            throw new UsageException(
                $"{file.Name} holds no settings; choose one that this page saved, or one for payterms --settings"
            );
        }

        string first = TextFile.Lines(file)[0];
        if (OfAllBoxes.Any(command => first.StartsWith($"{Invocation.FirstLine}{command} ", StringComparison.Ordinal)))
        {
            saved.ClearEveryBox(isCareful: settings.Any(setting => setting.Name == OddsOptions.OddsOption.Flag));
        }

        Array.ForEach(settings, saved.Take);
        saved.RestoreGuesses();
        string others = string.Join(", ", saved.passedOver.Distinct());
        saved.adopted.Note =
            $"The settings of {file.Name} are in use{(others is "" ? "" : $", except these, for which this view has no box: {others}")}.";
        return saved.adopted;
    }

    /// <summary>The page's own file names every value that counted, so a box that it leaves out was empty.</summary>
    private void ClearEveryBox(bool isCareful)
    {
        foreach ((string name, Guess guess) in guesses)
        {
            bool wasNotAsked =
                NeverEmpty.Contains(guess) || guess.Start is "" || (guess == Guesses.MinChance && !isCareful);
            adopted.Values[name] = wasNotAsked ? null : "";
            adopted.Values[$"{name}.low"] = null;
            adopted.Values[$"{name}.high"] = null;
        }

        adopted.Values[Form.Advice] = null;
    }

    private void Take(Setting setting)
    {
        string value = setting.Value ?? "";
        string box = Question.NameFor(setting.Name);
        string subject = Question.NameFor(setting.Subject);
        string rest = value.Split('=', 2).ElementAtOrDefault(1) ?? "";
        bool isTaken = setting.Name switch
        {
            "--set" when subject == Input.MarketSize.Name && rest == "" => true,
            "--set" => Overrule(subject, rest),
            "--scale"
                when guesses.Values.FirstOrDefault(one =>
                    one.Input.Name == subject || one.Input.OtherForm?.Name == subject
                )
                    is { } guess => Put(guess.Input.Name, Form.Times + rest),
            "--range" when rest.Split(':') is [var low, var high] => Fill(subject, $"{subject}.low", low)
                && Fill(subject, $"{subject}.high", high),
            "--column" => Map(subject, rest),
            "--by" => Map(Fields.Id.Name, value),
            "--join" => Join(value),
            "--on" => Choose(OrdersFlow.Costs.Name, Fields.Id.Name, value.Split('=')[^1]),
            "--decimal" => Put(TableOptions.DecimalMark.Name, value is "," or "comma" ? "comma" : "point"),
            "--odds" => Put(Form.Advice, Form.Careful),
            "--pool" or "--trial" => view == View.Orders,
            _ when Boxes.Any(option => option.Flag == setting.Name) => Put(box, value),
            _ => Fill(box, box, value),
        };
        if (!isTaken)
        {
            passedOver.Add(
                setting.Name is "--set" or "--range" or "--scale" ? $"{setting.Name} {subject}" : setting.Name
            );
        }
    }

    private bool Overrule(string figure, string value)
    {
        overruling.Add(figure);
        return Fill(figure, figure, value);
    }

    private bool Fill(string figure, string box, string value) => guesses.ContainsKey(figure) && Put(box, value);

    private bool Put(string box, string value)
    {
        adopted.Values[box] = value;
        return true;
    }

    private bool Join(string file)
    {
        joined = Path.GetFileNameWithoutExtension(file);
        return view == View.Orders;
    }

    /// <summary>A heading may be of the costs that were joined. Each place keeps only those that its own file has.</summary>
    private bool Map(string field, string heading)
    {
        string prefix = $"{joined}.";
        if (joined is not null && heading.StartsWith(prefix, StringComparison.Ordinal))
        {
            return Choose(OrdersFlow.Costs.Name, field, heading[prefix.Length..]);
        }

        if (joined is not null && Fields.OfAPlansProduct.Any(one => one.Name == field && !one.IsLabel))
        {
            Choose(OrdersFlow.Costs.Name, field, heading);
        }

        return Choose(MainSlot, field, heading);
    }

    private bool Choose(string slot, string field, string heading)
    {
        adopted.Columns.TryAdd(slot, new([], []));
        adopted.Columns[slot].Chosen[field] = heading;
        return true;
    }

    /// <summary>What is still the page's own guess, with its range, is marked as one again.</summary>
    private void RestoreGuesses()
    {
        foreach ((string name, Guess guess) in guesses)
        {
            (string? Low, string? High) range = (ValueOf($"{name}.low"), ValueOf($"{name}.high"));
            bool isTheGuess = ValueOf(name) == guess.Start && (guess.Range is null || range.Low is not null);
            if (isTheGuess && !overruling.Contains(name))
            {
                adopted.Values[name] = null;
            }

            if (range == guess.Range && (isTheGuess || guess.IsAlwaysUncertain))
            {
                adopted.Values[$"{name}.low"] = null;
                adopted.Values[$"{name}.high"] = null;
            }
        }

        string? ValueOf(string box) => adopted.Values.GetValueOrDefault(box);
    }
}
