namespace PaymentFunctional.Reports;

/// <summary>Whether a plan's prices have worked, in a seller's words.</summary>
/// <param name="Review">The review.</param>
/// <param name="Products">The plan's, in its order.</param>
public sealed record ReviewStory(PlanReview Review, IReadOnlyList<Answer> Products)
{
    private const int MostNamed = 20;

    private static readonly (Column Column, Func<ReviewedSales, double?> Of)[] Figures =
    [
        (new("sales_change", Style.Share), sales => sales.Change),
        (new("sales_change_low", Style.Share, OnScreen: false), sales => sales.ChangeLow),
        (new("sales_change_high", Style.Share, OnScreen: false), sales => sales.ChangeHigh),
        (new("expected_sales_change", Style.Share), sales => sales.ExpectedChange),
        (new("break_even", Style.Share), sales => sales.BreakEven),
        (new("gain", Style.Rounded), sales => sales.Gain),
        (new("gain_low", Style.Rounded, OnScreen: false), sales => sales.GainLow),
        (new("gain_high", Style.Rounded, OnScreen: false), sales => sales.GainHigh),
        (new("expected_gain", Style.Rounded, OnScreen: false), sales => sales.ExpectedGain),
    ];

    /// <summary>Whether the plan also moved the payment terms.</summary>
    public bool ChangesTerms { get; init; }

    public IEnumerable<string> Warnings
    {
        get
        {
            if (Review.Sales is not null && Labels(PriceFate.NotInEffect) is [_, ..] waiting)
            {
                yield return $"left out, since the plan's price was never charged, or has been put back or changed again: {Wording.Some(waiting)}";
            }

            if (Labels(PriceFate.NotSelling) is [_, ..] silent)
            {
                yield return $"left out, since they have no order lines or have stopped selling: {Wording.Some(silent)}; "
                    + "if a new price stopped one, the plan has done worse than this shows";
            }

            if (Review.Sales is not null && 4 * Review.Others < Labels(PriceFate.InEffect).Length)
            {
                yield return "few products kept their prices, so anything else that changed for the whole business at that time is hard to tell from the plan";
            }

            if (ChangesTerms)
            {
                yield return "the plan also changes the payment terms, and this reviews only its prices";
            }

            if (!Review.HasConverged)
            {
                yield return "the fit did not converge, so its figures may be off; sum the lines by a longer period";
            }
        }
    }

    private string Verdict =>
        Review.Verdict switch
        {
            ReviewVerdict.Working => "working",
            ReviewVerdict.NotWorking => "not working",
            _ => "too early",
        };

    /// <summary>The largest loss first.</summary>
    private IEnumerable<(Answer Product, ReviewedProduct Reviewed)> Rows =>
        Products
            .Select((product, at) => (product, Review.Products[at]))
            .OrderBy(one => one.Item2.Sales?.Gain ?? double.PositiveInfinity);

    public IEnumerable<string> Facts()
    {
        if (Review.Sales is not { } sales)
        {
            yield return Review.Products.All(product => product.Fate == PriceFate.Kept)
                ? "Too early: the plan changes no price, so there is nothing to review."
                : "Too early: the order lines show none of the plan's new prices in effect now. If they are, the lines must reach from before the change to after it.";
            yield break;
        }

        string earned =
            $"{Display.Rounded(Math.Abs(sales.Gain))} a year {(sales.Gain < 0 ? "less" : "more")} than the old ones";
        yield return Review.Verdict switch
        {
            ReviewVerdict.Working => $"Working: the new prices earn about {earned}.",
            ReviewVerdict.NotWorking => $"Not working: the new prices earn about {earned}.",
            _ when sales.GainLow > 0 || sales.GainHigh < 0 =>
                "Too early: the first weeks after a change can mislead. Look again after four.",
            _ => "Too early: the sales so far cannot tell whether the new prices earn more than the old ones.",
        };
        if (Review.Verdict == ReviewVerdict.TooEarly)
        {
            yield return "Keep the new prices for now, and look again when you have more weeks of sales.";
        }

        int inEffect = Labels(PriceFate.InEffect).Length;
        int changed = Review.Products.Count(product => product.Fate != PriceFate.Kept);
        yield return $"{inEffect:N0} of {Display.Plural(changed, "new price")} {(inEffect == 1 ? "is" : "are")} in effect, from about {Review.Since:O}, which gives {Display.Plural(Review.Weeks, "week")} of sales.";
        yield return $"Net of {(Review.Others > 0 ? "seasons and of other products" : "seasons and trends")}, their sales changed by {Signed(sales.Change)}; "
            + $"nine times in ten, by between {Signed(sales.ChangeLow)} and {Signed(sales.ChangeHigh)}.";
        string even = sales.BreakEven is { } share ? $", and gains as long as they do better than {Signed(share)}" : "";
        string miss =
            sales.ExpectedChange > sales.ChangeHigh
                ? " So it expected too much; a trial would give it better estimates."
                : "";
        yield return $"The plan expected {Signed(sales.ExpectedChange)}{even}.{miss}";
        yield return $"Nine times in ten, the gain is between {Display.Rounded(sales.GainLow)} and {Display.Rounded(sales.GainHigh)} a year. "
            + $"The plan expected {Display.Rounded(sales.ExpectedGain)}.";
        string[] back =
        [
            .. Rows.Where(row => row.Reviewed.ShouldBePutBack)
                .Select(row =>
                    $"{Display.Shortened(row.Product.Label, 40)} to {Display.Money(row.Product.Scenario!.CurrentPrice)}"
                ),
        ];
        if (back is not [])
        {
            string rest =
                back.Length > MostNamed ? $", and {back.Length - MostNamed:N0} more that the products view marks" : "";
            yield return $"Put back {Display.Plural(back.Length, "price")}, the largest loss first: {string.Join(", ", back.Take(MostNamed))}{rest}.";
        }
    }

    public IEnumerable<Block> Blocks() => Wording.Told(Facts(), Warnings);

    public SmallTable Summary() =>
        SmallTable.OfOneRow([
            (new("verdict"), Verdict),
            .. Figures.Select(figure => (figure.Column with { OnScreen = true }, ValueOf(figure.Of, Review.Sales))),
            (new("since"), $"{Review.Since:O}"),
            (new("weeks", Style.Exact), Review.Weeks),
            (new("prices_in_effect", Style.Exact), Labels(PriceFate.InEffect).Length),
        ]);

    /// <summary>Its current_price and price are what is charged and what should be, so that apply can put prices back.</summary>
    public SmallTable ByProduct()
    {
        bool hasNames = Products.Any(product => product.Name.Length > 0);
        Column[] columns =
        [
            new("id"),
            .. hasNames ? [new("name")] : Array.Empty<Column>(),
            new("finding"),
            new("since"),
            new("old_price", Style.Money),
            new("current_price", Style.Money),
            new("price", Style.Money, OnScreen: false),
            .. Figures.Select(figure => figure.Column),
        ];
        return new(columns, [.. Rows.Select(row => Row(row.Product, row.Reviewed))]);

        Cell[] Row(Answer product, ReviewedProduct reviewed) =>
            [
                product.Id,
                .. hasNames ? [product.Name] : Array.Empty<Cell>(),
                Finding(reviewed),
                $"{reviewed.Since:O}",
                product.Scenario!.CurrentPrice,
                reviewed.Charged,
                reviewed.ShouldBePutBack ? product.Scenario.CurrentPrice : reviewed.Charged,
                .. Figures.Select(figure => ValueOf(figure.Of, reviewed.Sales)),
            ];
    }

    /// <summary>The blocks of its report.</summary>
    public IEnumerable<Block> InFull() =>
        [.. Blocks(), new Heading("Each product"), new Listing(ForAPerson(), "products")];

    private SmallTable ForAPerson() =>
        SmallTable.Of(
            Rows,
            (new("product"), row => row.Product.Title),
            (new("finding"), row => Finding(row.Reviewed)),
            (new("since"), row => $"{row.Reviewed.Since:O}"),
            (Columns.Price("old price"), row => row.Product.Chargeable(row.Product.Scenario!.CurrentPrice)),
            (Columns.Price("price now"), row => row.Product.Chargeable(row.Reviewed.Charged)),
            (Columns.Change("change in sales"), row => row.Reviewed.Sales?.Change),
            (Columns.Change("expected"), row => row.Reviewed.Sales?.ExpectedChange),
            (Columns.Change("break-even"), row => row.Reviewed.Sales?.BreakEven),
            (Columns.Whole("gain a year"), row => row.Reviewed.Sales?.Gain)
        );

    private static Cell ValueOf(Func<ReviewedSales, double?> figure, ReviewedSales? sales) =>
        sales is null ? null : figure(sales);

    private static string Finding(ReviewedProduct product) =>
        product.Fate switch
        {
            _ when product.ShouldBePutBack => "to put back",
            PriceFate.InEffect => "in effect",
            PriceFate.NotInEffect => "not in effect",
            PriceFate.NotSelling => "not selling",
            _ => "kept",
        };

    private static string Signed(double share) => $"{Display.Format(100 * share, "+0.0;-0.0;0.0")}%";

    private string[] Labels(PriceFate fate) =>
        [.. Products.Where((_, at) => Review.Products[at].Fate == fate).Select(product => product.Label)];
}
