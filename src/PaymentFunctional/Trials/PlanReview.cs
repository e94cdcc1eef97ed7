using LanguageExt;

namespace PaymentFunctional;

/// <summary>The answer to "did it work?".</summary>
public enum ReviewVerdict
{
    /// <summary>The sales so far cannot tell.</summary>
    TooEarly,

    /// <summary>The new prices earn more than the old, with a chance of 95%.</summary>
    Working,

    /// <summary>They earn less, with that chance.</summary>
    NotWorking,
}

/// <summary>
/// What a plan's prices have done since they were put to use. It reads them as <see cref="TrialOutcome"/> reads a
/// trial's, and takes nothing from the plan's own elasticities.
/// </summary>
public sealed record PlanReview
{
    /// <summary>Buyers who stocked up before a rise, or who have not noticed one, make the first weeks mislead.</summary>
    private const int FewestWeeks = 4;

    /// <summary>A price that moved by less is kept.</summary>
    private const double LeastMove = 0.002;

    private PlanReview() { }

    /// <summary>The verdict on all the new prices together.</summary>
    public ReviewVerdict Verdict { get; private init; }

    /// <summary>What they have done; null if none is in effect.</summary>
    public ReviewedSales? Sales { get; private init; }

    /// <summary>The day from which half of them have been in effect.</summary>
    public DateOnly? Since { get; private init; }

    /// <summary>The weeks of sales since then.</summary>
    public int Weeks { get; private init; }

    /// <summary>How many other products of the order lines they are compared with.</summary>
    public int Others { get; private init; }

    /// <summary>False if the regression ran out of rounds.</summary>
    public bool HasConverged { get; private init; } = true;

    /// <summary>Each product, in the plan's order.</summary>
    public IReadOnlyList<ReviewedProduct> Products { get; private init; } = [];

    /// <summary>Reviews a plan's prices, on the terms that were today's when it was made.</summary>
    /// <param name="products">The plan's products, each with an id of its own and the current price that it then had.</param>
    /// <param name="prices">The plan's price for each; null for none.</param>
    /// <param name="fits">Those of one call of <see cref="DemandFit.OfOrderLines"/>, on lines from before the plan and since.</param>
    /// <param name="options">The threads, the token, and who hears of progress.</param>
    public static Validation<InputError, PlanReview> Of(
        IReadOnlyList<Scenario> products,
        IReadOnlyList<double?> prices,
        IReadOnlyList<DemandFit> fits,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(products);
        ArgumentNullException.ThrowIfNull(prices);
        ArgumentNullException.ThrowIfNull(fits);
        ArgumentOutOfRangeException.ThrowIfNotEqual(prices.Count, products.Count);
        DemandEvidence[] all = [.. fits.Select(fit => fit.Evidence)];
        InputError?[] errors =
        [
            FittedCatalogue.NotOfOneBook(all),
            .. PriceResponse.Repeated(products),
            products.Any(product => product.CurrentPrice is not null) ? null : InputError.Missing(Input.CurrentPrice),
            .. prices.OfType<double>().Select(Input.Price.Check),
        ];
        return Validated.Unless(errors, () =>
            Of([.. products.Select(product => new PriceResponse(product))], prices, all, options ?? new())
        );
    }

    private static PlanReview Of(
        PriceResponse[] products,
        IReadOnlyList<double?> prices,
        DemandEvidence[] given,
        FitOptions options
    )
    {
        Dictionary<string, SalesHistory> selling = given
            .Select(one => one.Selling)
            .OfType<SalesHistory>()
            .ToDictionary(history => history.Id);
        int[] moved =
        [
            .. Enumerable
                .Range(0, products.Length)
                .Where(at =>
                    products[at].Today > 0 && Math.Abs((prices[at] / products[at].Today) - 1 ?? 0) > LeastMove
                ),
        ];
        PriceSchedule?[] found = PriceChanges.Of(
            Array.ConvertAll(moved, at =>
                (products[at].Today, prices[at]!.Value, selling.GetValueOrDefault(products[at].Id))
            )
        );
        Dictionary<string, PriceSchedule?> schedules = moved
            .Index()
            .ToDictionary(one => products[one.Item].Id, one => found[one.Index]);
        DemandEvidence[] all = Array.ConvertAll(given, one =>
            one with
            {
                Schedule = schedules.GetValueOrDefault(one.Id ?? ""),
            }
        );
        FittedCatalogue? catalogue = found.Any(schedule => schedule is not null)
            ? FittedCatalogue.Of(all, options, partsCuts: true)
            : null;
        Dictionary<string, ProductFit> measured = (catalogue?.Fit.Products ?? [])
            .Index()
            .Where(one => one.Item.ChangeLoadings is not null)
            .ToDictionary(one => all[catalogue!.Used[one.Index]].Id!, one => one.Item);
        PriceResponse[] inEffect = Array.FindAll(products, product => measured.ContainsKey(product.Id));
        if (inEffect is [])
        {
            return new() { Products = Array.ConvertAll(products, Unmeasured) };
        }

        int since = inEffect.Select(product => Latest(product).From).Order().ElementAt((inEffect.Length - 1) / 2);
        int weeks = (Latest(inEffect[0]).Until - since + 6) / 7;
        ReviewedSales whole = SalesOf(inEffect);
        ReviewVerdict verdict = Judged(whole, weeks);
        return new()
        {
            Verdict = verdict,
            Sales = whole,
            Since = DateOnly.FromDayNumber(since),
            Weeks = weeks,
            Others = catalogue!.Used.Length - inEffect.Length,
            HasConverged = catalogue.Fit.HasConverged,
            Products = Array.ConvertAll(products, product =>
                measured.ContainsKey(product.Id) ? Measured(product) : Unmeasured(product)
            ),
        };

        PriceSchedule.Spell Latest(PriceResponse product) => schedules[product.Id]!.Spells[^1];

        ReviewedSales SalesOf(PriceResponse[] some) =>
            ReviewedSales.Of(
                Array.ConvertAll(some, one => (one, Latest(one).Price!.Value, measured[one.Id])),
                catalogue!.Fit
            );

        ReviewedProduct Measured(PriceResponse product)
        {
            ReviewedSales own = SalesOf([product]);
            return new()
            {
                Fate = PriceFate.InEffect,
                Since = DateOnly.FromDayNumber(Latest(product).From),
                Charged = Latest(product).Price,
                Sales = own,
                ShouldBePutBack =
                    verdict == ReviewVerdict.NotWorking
                        ? own.Gain < 0
                        : verdict == ReviewVerdict.Working && own.GainHigh < 0,
            };
        }

        ReviewedProduct Unmeasured(PriceResponse product) =>
            new()
            {
                Fate = (schedules.ContainsKey(product.Id), selling.ContainsKey(product.Id)) switch
                {
                    (false, _) => PriceFate.Kept,
                    (_, false) => PriceFate.NotSelling,
                    _ => PriceFate.NotInEffect,
                },
            };
    }

    private static ReviewVerdict Judged(ReviewedSales sales, int weeks) =>
        sales switch
        {
            _ when weeks < FewestWeeks => ReviewVerdict.TooEarly,
            { GainLow: > 0 } => ReviewVerdict.Working,
            { GainHigh: < 0 } => ReviewVerdict.NotWorking,
            _ => ReviewVerdict.TooEarly,
        };
}
