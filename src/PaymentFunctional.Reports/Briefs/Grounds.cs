namespace PaymentFunctional.Reports;

/// <summary>What some advice rests on: its uncertain inputs, the one that matters most, and what to do about that.</summary>
/// <param name="Uncertainties">Those of every row.</param>
/// <param name="Odds">Those of the whole gain.</param>
internal sealed record Grounds(IEnumerable<Uncertainty> Uncertainties, Odds? Odds)
{
    private const string TryTheTerms =
        "try any new terms on a few customers first, and see whether their sales move as expected";

    private static readonly Matter Price = new(
        [Input.Elasticity, Input.PriceSensitivity],
        "how sales answer to price",
        "run a trial of prices, which would measure that"
    )
    {
        Command = "payterms trial designs one, and says what it will cost.",
    };

    private static readonly Matter[] Matters =
    [
        Price,
        new([Input.CreditLift30d, Input.CreditSensitivity], "how sales answer to credit", TryTheTerms),
        new([Input.AdvanceLoss30d, Input.AdvanceSensitivity], "how sales answer to prepayment", TryTheTerms),
        new([Input.BadDebt30d, Input.DefaultRisk], "bad debt", "check what your ledger shows as written off")
        {
            Command = "payterms fit defaults estimates it from a ledger.",
        },
        new([Input.InterestRate], "the cost of money"),
        new([Input.OrderCost], "the cost of an order"),
        new([Input.HoldingRate, Input.HoldingCost], "the cost of holding stock"),
        new([Input.Margin], "your margin"),
        new([Input.DaysLate], "how late customers pay"),
        new([Input.CurrentDemand], "today's sales"),
    ];

    /// <summary>Whether a trial has already measured how sales answer to price.</summary>
    public bool IsTested { get; init; }

    /// <summary>What careful advice has held back.</summary>
    public IEnumerable<Block> HeldBack { get; init; } = [];

    /// <summary>The ranges to suggest where there are none.</summary>
    public required string[] UsualRanges { get; init; }

    /// <summary>An input in a seller's words.</summary>
    public static string NameOf(Input input) => MatterOf(input).Name;

    public IEnumerable<Block> Blocks()
    {
        yield return new Heading("What it rests on");
        Uncertainty[] kinds =
        [
            .. Uncertainties
                .DistinctBy(one => (one.Input, one.Low is null))
                .OrderBy(one => Matters.TakeWhile(matter => !matter.Inputs.Contains(one.Input)).Count()),
        ];
        if (kinds is [])
        {
            yield return "Every input is taken as exact, though how sales answer to prices and terms is usually a guess.";
            yield return "Next step: give each guess a range, and ask for only the changes that are likely to pay.";
            string flags = string.Join(' ', [.. UsualRanges, "--min-chance 70%"]);
            yield return new Paragraph($"For example, add {flags}.", Tone.Command);
            yield break;
        }

        yield return new Listing(
            SmallTable.Of(
                kinds,
                (new("uncertain input"), one => $"{NameOf(one.Input)} ({one.Input})"),
                (new("it is"), one => one.Low is null ? "estimated" : "a guess"),
                (new("nine times in ten"), one => one.Low is null ? "within its error" : RangeOf(one))
            )
        );
        yield return "Every other input is taken as exact.";
        Matter? most = OddsView.IsOfAChange(Odds) && Odds.AnyInputMatters ? MatterOf(Odds.MattersMost!) : null;
        if (most is not null)
        {
            yield return Wording.Sentence($"{most.Name} matters most");
        }

        foreach (Block block in HeldBack.Concat(NextStep(most ?? MatterOf(kinds[0].Input))))
        {
            yield return block;
        }
    }

    private static Matter MatterOf(Input input) =>
        Array.Find(Matters, matter => matter.Inputs.Contains(input)) ?? new([input], input.Description);

    private static string RangeOf(Uncertainty guess) => $"{Written(guess, guess.Low)} to {Written(guess, guess.High)}";

    private static string Written(Uncertainty guess, double? end) =>
        guess.Input.Example.EndsWith('%') ? Display.Percent(end) : Display.Significant(end, 4);

    private IEnumerable<Block> NextStep(Matter matter)
    {
        if (IsTested && matter == Price)
        {
            yield return "Next step: a trial has measured that already, so put the plan to use, keep it, and review it after some months.";
            yield return new Paragraph(
                "payterms apply makes the price file, and payterms review says whether it worked.",
                Tone.Command
            );
            yield break;
        }

        yield return $"Next step: {matter.Step ?? $"check {matter.Name} in your books, and narrow its range"}.";
        if (matter.Command is { } command)
        {
            yield return new Paragraph(command, Tone.Command);
        }
    }

    /// <summary>One thing that may be unknown, in either of its forms, and how to find it out.</summary>
    private sealed record Matter(Input[] Inputs, string Name, string? Step = null)
    {
        public string? Command { get; init; }
    }
}
