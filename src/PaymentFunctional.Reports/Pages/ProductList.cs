namespace PaymentFunctional.Reports;

/// <summary>
/// The sections that a catalogue's page and a plan's page share. It keeps a few cells of each product.
/// </summary>
internal sealed class ProductList(Page page)
{
    private const int Examples = 10;

    private static readonly (double Below, string Name)[] Changes =
    [
        (-0.25, "down over 25%"),
        (-0.101, "down 10 to 25%"),
        (-0.05, "down 5 to 10%"),
        (-0.005, "down under 5%"),
        (0.005, "about the same"),
        (0.05, "up under 5%"),
        (0.101, "up 5 to 10%"),
        (0.25, "up 10 to 25%"),
        (double.PositiveInfinity, "up over 25%"),
    ];

    private readonly List<(double Rank, Cell[] Cells)> rows = [];
    private readonly long[] changes = new long[Changes.Length];
    private readonly SortedDictionary<string, (long Count, List<(string Label, string Why)> First)> attention = new(
        StringComparer.Ordinal
    );
    private readonly Dictionary<Input, InputSpread> inputs = [];

    /// <summary>That of a plan's brief, so that the rest of its page rounds alike.</summary>
    public Money? Money { get; init; }

    public void Add(Answer answer) =>
        Add(
            answer,
            answer.Status,
            answer.Solution.Plan,
            answer.Gain,
            answer.Odds,
            Notes.Of(answer),
            answer.Replenishment
        );

    public void Add(PlanLine line) =>
        Add(
            line.Answer,
            line.Status,
            line.Planned?.Plan,
            line.Planned?.Gain,
            line.Odds,
            line.Cause ?? line.Answer.FitDoubt,
            line.Planned?.Replenishment,
            line.Ordering
        );

    private void Add(
        Answer answer,
        string status,
        Plan? plan,
        double? gain,
        Odds? odds,
        string? note,
        Replenishment? supply,
        string? ordering = null
    )
    {
        Policy? policy = plan?.Policy;
        double? today = answer.Scenario?.CurrentPrice;
        if (policy?.Price / today is { } ratio)
        {
            changes[Array.FindIndex(Changes, change => ratio - 1 < change.Below)]++;
        }

        string term = policy is { } chosen ? Wording.Term(answer, chosen) : status;
        Cell[] cells =
        [
            Display.Shortened(answer.Label, 80),
            Display.Shortened(answer.Name, 80),
            term,
            answer.Chargeable(today),
            answer.Chargeable(policy?.Price),
            ordering is null ? plan?.OrderQuantity : null,
            ordering is null ? policy?.CycleDays : null,
            ordering,
            .. SupplyView.Cells(answer, supply),
            plan?.Profit,
            gain,
            Columns.ChanceOf(odds),
        ];
        rows.Add((gain ?? plan?.Profit ?? double.NegativeInfinity, cells));
        if (Concern(answer, status, plan) is { } kind)
        {
            (long count, List<(string, string)> first) = attention.GetValueOrDefault(kind, (0, []));
            if (count < Examples)
            {
                first.Add(
                    (Display.Shortened($"{answer.Label} {answer.Name}".Trim(), 60), CareView.ForAPerson(note ?? ""))
                );
            }

            attention[kind] = (count + 1, first);
        }

        foreach ((Input input, Cell value) in answer.Scenario is null ? [] : answer.GivenInputs)
        {
            if (inputs.TryGetValue(input, out InputSpread? spread))
            {
                spread.Add(value);
            }
            else
            {
                inputs[input] = new(input, value);
            }
        }
    }

    public void WriteGain(double? gain, double? fromPrices, double? fromTerms)
    {
        if ((gain, fromPrices, fromTerms) is ({ } all, { } prices, { } terms))
        {
            page.Section("Where the gain comes from");
            page.Bars([("prices", prices), ("terms", terms), ("in all", all)], amount => Display.Rounded(amount));
            page.Aside("Money a year. The gain from prices is what they alone would bring, at today's terms.");
        }
    }

    public void WritePriceChanges()
    {
        if (changes.Sum() > 0)
        {
            page.Section("How far prices move");
            page.Bars([.. Changes.Select((change, at) => (change.Name, (double)changes[at]))], count =>
                Display.Format(count, "N0")
            );
            page.Aside("Products, by the change from today's list price.");
        }
    }

    public void WriteAttention()
    {
        foreach ((string kind, (long count, List<(string Label, string Why)> first)) in attention)
        {
            page.Section(
                kind == "unprofitable"
                    ? $"What to drop: {Display.Plural(count, "product")}"
                    : $"Needs attention: {count:N0} {kind}",
                wide: true
            );
            IEnumerable<Cell[]> byCause = first.GroupBy(
                one => one.Why,
                one => one.Label,
                (why, labels) => new Cell[] { string.Join("; ", labels), Display.Shortened(why, 400) }
            );
            page.Table(new([new("product"), new("why")], [.. byCause]), cards: true);
            if (count > first.Count)
            {
                page.Aside($"These are the first {first.Count}. The table of results has every product's note.");
            }
        }
    }

    /// <summary>The largest gains come first. A column that is empty throughout is left out.</summary>
    public void WriteAll()
    {
        Column[] columns =
        [
            new("product"),
            new("name"),
            new("term"),
            Columns.Price("price today"),
            Columns.Price("advised price"),
            new("order", Style.Count),
            new("cycle days", Style.Count),
            new("in packs"),
            .. SupplyView.Results.Select(result => result.Column with { Name = result.Column.Name.Replace('_', ' ') }),
            Money?.Amounts("profit a year") ?? new("profit a year", Style.Rounded),
            Money?.Changes("gain a year") ?? new("gain a year", Style.Rounded),
            Columns.Chance,
        ];
        SmallTable all = new(columns, [.. rows.OrderByDescending(row => row.Rank).Select(row => row.Cells)]);
        page.Write([new Heading("Every product"), new Listing(all.WithoutEmptyColumns(), "products")]);
    }

    public void WriteAssumptions(IEnumerable<string> own)
    {
        page.Section("The assumptions", wide: true);
        page.Paragraph(
            "Demand is steady, falls exponentially with the price, and moves exponentially with the term. "
                + "Products do not affect each other, and nothing spoils unless a rate is given. "
                + "The figures are worked out from that model, and are only as good as these inputs."
        );
        own.ToList().ForEach(text => page.Paragraph(text));
        Cell[][] lines = [.. inputs.Select(input => Line(input.Key, input.Value))];
        page.Table(new([new("input"), new("value"), new("meaning")], lines), cards: true);

        static Cell[] Line(Input input, InputSpread spread) =>
            [input.Name, spread.ToString(), $"{input.Description} ({input.Unit})"];
    }

    private static string? Concern(Answer answer, string status, Plan? plan) =>
        answer switch
        {
            _ when plan is null => status,
            { FitDoubt: not null } => "with an uncertain fit",
            _ when answer.Cautions.HasFlag(Caution.LongTerm) => "with a term over a year and no limit",
            _ => null,
        };
}
