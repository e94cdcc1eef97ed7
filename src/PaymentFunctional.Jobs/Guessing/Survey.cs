namespace PaymentFunctional.Jobs;

/// <summary>What a table gives of itself, so that only the rest need be asked for or guessed.</summary>
public sealed class Survey
{
    private static readonly Guess[] Ranged =
    [
        Guesses.Elasticity,
        Guesses.CreditLift,
        Guesses.InterestRate,
        Guesses.PriceChange,
        Guesses.BadDebt,
    ];

    private static readonly Input[] OfTerms = [Input.CurrentPaymentTerms, Input.AllowedPaymentTerms];

    private readonly HashSet<string> filled = [];
    private readonly Dictionary<Field, ValueRange> ranges = [];

    /// <summary>For each input whose values differ from row to row, the column that moves them all when it is scaled.</summary>
    private readonly Dictionary<Field, Input> scalable = [];
    private readonly bool hasDiscounts;

    /// <param name="job">The job that will read the table.</param>
    /// <param name="reading">The table, with no input given a value.</param>
    /// <param name="mostRows">The rows after these are not looked at.</param>
    public Survey(Job job, ReadOptions reading, int mostRows)
    {
        using InputTable table = job.Open(reading);
        InputRow[] rows = [.. table.Preview().Take(mostRows)];
        filled.UnionWith(
            from field in job.Reads
            where table.HasColumn(field.Name) && rows.Any(row => !row[field.Name].IsBlank)
            select field.Name
        );
        foreach (Guess guess in Ranged)
        {
            NoteRange(guess, table, rows);
        }

        hasDiscounts = rows.Any(row => OfTerms.Any(input => HasADiscount(row[input.Name].Text)));
        Name = table.Name;
        Rows = rows.Length;
        YearlySales = rows.Sum(SalesOf);
    }

    public string Name { get; }

    public int Rows { get; }

    /// <summary>Roughly, as a measure of the size of the business.</summary>
    public double YearlySales { get; }

    /// <summary>Without today's prices, a plan has no gain to give the odds of.</summary>
    public bool HasTodaysPrices => Has(Input.CurrentPrice);

    /// <summary>Whether any row has a standard error.</summary>
    public bool HasErrors => OddsOptions.ErrorFields.Any(error => filled.Contains(error.Name));

    /// <summary>An elasticity may be written with either sign, and is always shown as a loss.</summary>
    public static double AsShown(Field field, double value) =>
        field.Name == Input.Elasticity.Name ? -Math.Abs(value) : value;

    /// <summary>Whether the guess means anything for this table.</summary>
    public bool Suits(Guess guess) => guess.Needs is null || Has(guess.Needs);

    /// <summary>Whether the table leaves no need for the guess.</summary>
    public bool Settles(Guess guess) => HasEitherForm(guess.Input) || guess.Rivals.Any(Has);

    public ValueRange? RangeOf(Guess guess) => ranges.GetValueOrDefault(guess.Field);

    /// <summary>Whether the table gives an input in the model's form, which a range of the input does not reach.</summary>
    public bool HasOtherForm(Guess guess) => !Has(guess.Input) && HasEitherForm(guess.Input);

    /// <summary>Whether an input needs a range in careful advice.</summary>
    /// <param name="guess">The input.</param>
    /// <param name="isGuessed">Whether its value is the guess.</param>
    /// <param name="isFromTable">Whether it is the table's own, to which the table's standard errors belong.</param>
    public bool IsUncertain(Guess guess, bool isGuessed, bool isFromTable)
    {
        bool hasOwnErrors = isFromTable && filled.Contains($"{guess.Input.Name}_se");
        return isGuessed || (guess.IsAlwaysUncertain && !hasOwnErrors);
    }

    /// <summary>Whether the table's terms, or those that it has been given, offer a discount for paying early.</summary>
    public bool OffersADiscount(ReadOptions reading) =>
        hasDiscounts || OfTerms.Any(input => HasADiscount(reading.Flags.GetValueOrDefault(input.Name, "")));

    /// <summary>Whether each row has its own value, so that another can only move them all in proportion.</summary>
    public bool Varies(Guess guess) => scalable.ContainsKey(guess.Field);

    /// <summary>Gives an input one value in every row, which overrules the table's.</summary>
    public void Give(Guess guess, string value, ReadOptions reading)
    {
        (HasEitherForm(guess.Input) ? reading.Overrides : reading.Flags)[guess.Input.Name] = value;
        ReleaseMarketSize(guess, reading);
    }

    /// <summary>Multiplies the values of an input that <see cref="Varies"/>, and returns their new range.</summary>
    public ValueRange Scale(Guess guess, double factor, ReadOptions reading)
    {
        reading.Scales[scalable[guess.Field].Name] = factor;
        ReleaseMarketSize(guess, reading);
        return ranges[guess.Field].Times(factor);
    }

    private static bool HasADiscount(string terms) =>
        WrittenTerms.In(terms).Any(one => one.Terms.DiscountYearlyRate is not null);

    /// <summary>A row's value of an input. From the model's form it is only near enough to place a slider.</summary>
    private static double? ValueOf(Input input, InputRow row) =>
        row.Number(input) switch
        {
            { } given => given,
            _ when input == Input.Elasticity
                    && row.Number(Input.PriceSensitivity) * row.Number(Input.CurrentPrice) is { } own => Math.Round(
                own,
                2
            ),
            _ when input == Input.CreditLift30d && row.Number(Input.CreditSensitivity) is { } yearly => Math.Round(
                Math.Exp(yearly * 30 / 365) - 1,
                3
            ),
            _ => null,
        };

    private void ReleaseMarketSize(Guess guess, ReadOptions reading)
    {
        // A fit gives both the market's size and today's demand, which agree only at its own estimates.
        bool movesDemand = guess == Guesses.Elasticity || guess == Guesses.CreditLift;
        if (movesDemand && Has(Input.MarketSize) && Has(Input.CurrentDemand))
        {
            reading.Overrides[Input.MarketSize.Name] = "";
        }
    }

    private static double SalesOf(InputRow row) =>
        row.Number(Input.YearlySales.Name)
        ?? (row.Number(Input.CurrentPrice.Name) * row.Number(Input.CurrentDemand.Name))
        ?? 0;

    private bool Has(Input input) => filled.Contains(input.Name);

    private bool HasEitherForm(Input input) => Has(input) || (input.OtherForm is { } other && Has(other));

    private void NoteRange(Guess guess, InputTable table, InputRow[] rows)
    {
        double[] values =
        [
            .. rows.Select(row => ValueOf(guess.Input, row))
                .OfType<double>()
                .Where(value => guess.Field.Check(value) is null)
                .Select(value => AsShown(guess.Field, value))
                .Order(),
        ];
        if (values is [])
        {
            return;
        }

        ValueRange range = new(values[0], values[values.Length / 2], values[^1]);
        ranges[guess.Field] = range;
        Input[] forms = [.. new[] { guess.Input, guess.Input.OtherForm }.OfType<Input>().Where(Has)];
        if (
            range.Least != range.Most
            && range.Median != 0
            && forms is [var only]
            && !table.HeadingSaysPercent(only.Name)
        )
        {
            scalable[guess.Field] = only;
        }
    }
}
