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

    private readonly HashSet<string> filled = [];
    private readonly Dictionary<Field, ValueRange> ranges = [];

    /// <param name="job">The job that will read the table.</param>
    /// <param name="reading">The table, with no input given a value.</param>
    /// <param name="mostRows">The rows after these are not looked at.</param>
    public Survey(Job job, ReadOptions reading, int mostRows)
    {
        using InputTable table = job.Open(reading);
        InputRow[] rows = [.. table.Preview().Take(mostRows)];
        foreach (Field field in job.Reads.Where(field => table.HasColumn(field.Name)))
        {
            Note(field, table.PlaceOf(field.Name), rows);
        }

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

    /// <summary>Whether an input needs a range in careful advice.</summary>
    /// <param name="guess">The input.</param>
    /// <param name="isGuessed">Whether its value is the guess.</param>
    /// <param name="isFromTable">Whether it is the table's own, to which the table's standard errors belong.</param>
    public bool IsUncertain(Guess guess, bool isGuessed, bool isFromTable)
    {
        bool hasOwnErrors = isFromTable && filled.Contains($"{guess.Input.Name}_se");
        return isGuessed || (guess.IsAlwaysUncertain && !hasOwnErrors);
    }

    /// <summary>Gives an input one value in every row, which overrules the table's.</summary>
    public void Give(Guess guess, string value, ReadOptions reading)
    {
        (HasEitherForm(guess.Input) ? reading.Overrides : reading.Flags)[guess.Input.Name] = value;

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

    private void Note(Field field, int place, InputRow[] rows)
    {
        if (rows.Any(row => !row.Cells[place].IsBlank))
        {
            filled.Add(field.Name);
        }

        List<double> numbers = [];
        foreach (InputRow row in Ranged.Any(guess => guess.Field == field) ? rows : [])
        {
            if (row.Cells[place] is { IsNumber: true } cell && field.Check(cell.Number) is null)
            {
                numbers.Add(AsShown(field, cell.Number));
            }
        }

        numbers.Sort();
        if (numbers.Count > 0)
        {
            ranges[field] = new(numbers[0], numbers[numbers.Count / 2], numbers[^1]);
        }
    }
}
