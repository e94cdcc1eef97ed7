using System.ComponentModel;
using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>
/// The demand curve of equation (3), estimated from a sales history. What the history does not show is null.
/// </summary>
public sealed record DemandFit
{
    internal DemandFit() { }

    /// <summary>The note of a history in which a date comes twice, as it does in order lines.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static string RepeatedDates => new FitNotice(FitNoticeKind.RepeatedDates).ToString();

    /// <summary>The product, where it was fitted from order lines.</summary>
    public string? Id => Evidence.Id;

    /// <summary>Whether there is an estimate.</summary>
    public FitStatus Status { get; internal init; }

    /// <summary>Causes, cures and doubts.</summary>
    public IReadOnlyList<FitNotice> Notices { get; internal init; } = [];

    /// <summary>The same, in words.</summary>
    public IReadOnlyList<string> Notes => [.. Notices.Select(notice => notice.ToString())];

    /// <summary>The number of periods.</summary>
    public int Observations { get; internal init; }

    /// <summary>
    /// K, a year, at <see cref="CurrentPaymentTerms"/> or else at cash, with each control at its mean.
    /// </summary>
    public Estimate? MarketSize { get; internal init; }

    /// <summary>λ.</summary>
    public Estimate? PriceSensitivity { get; internal init; }

    /// <summary>α1.</summary>
    public Estimate? AdvanceSensitivity { get; internal init; }

    /// <summary>α2.</summary>
    public Estimate? CreditSensitivity { get; internal init; }

    /// <summary>The price elasticity at the mean price; negative.</summary>
    public double? Elasticity { get; internal init; }

    /// <summary>The median unit cost or, from order lines, the latest.</summary>
    public double? UnitCost { get; internal init; }

    /// <summary>The lowest price seen.</summary>
    public double? MinPrice { get; internal init; }

    /// <summary>The highest price seen.</summary>
    public double? MaxPrice { get; internal init; }

    /// <summary>The earliest prepayment seen, where α1 was estimated.</summary>
    public double? MaxAdvanceDays { get; internal init; }

    /// <summary>The longest credit seen, where α2 was estimated.</summary>
    public double? MaxCreditDays { get; internal init; }

    /// <summary>Today's price, from order lines. It is before any discount that they show.</summary>
    public double? CurrentPrice { get; internal init; }

    /// <summary>δ: the share of that price which buyers did not pay, over the last year's periods at it; null if it is 0.</summary>
    public double? AverageDiscount => Evidence.History?.Today.AverageDiscount is { } share and not 0 ? share : null;

    /// <summary>The rate of the tax that most of its order lines' prices include; null if that is 0 or not known.</summary>
    public double? IncludedTaxRate => Evidence.IncludedTaxRate;

    /// <summary>Whether a pooled <see cref="PriceSensitivity"/> is mostly a built-in guess, because its group's prices say so little.</summary>
    public bool IsAGuess => Evidence.IsAGuess && PriceSensitivity is not null;

    /// <summary>Whether a trial of prices has measured its group's elasticity. Otherwise that rests on past prices alone.</summary>
    public bool IsTested => Evidence.IsTested && PriceSensitivity is not null;

    /// <summary>False if a pooled fit of order lines ran out of rounds before its slopes and their errors settled.</summary>
    public bool HasConverged => !Notices.Any(notice => notice.Kind == FitNoticeKind.NotConverged);

    /// <summary>
    /// The fitted curve at today's price and terms or, without a curve, the yearly sales since the first.
    /// </summary>
    public double? CurrentDemand { get; internal init; }

    /// <summary>Its standard error, from a pooled fit of order lines.</summary>
    public double? CurrentDemandError { get; internal init; }

    /// <summary>
    /// From order lines, the deviation of a week's sales over their mean in the last year, less what prices and terms
    /// explain.
    /// </summary>
    public double? DemandVariability { get; internal init; }

    /// <summary>
    /// The terms at which demand is stated, if not cash: today's, or the only ones that can be judged.
    /// </summary>
    public PaymentTerms? CurrentPaymentTerms { get; internal init; }

    /// <summary>The terms that were seen, if cash was not among them.</summary>
    public IReadOnlyList<double>? AllowedPaymentDays { get; internal init; }

    /// <summary>The dates whose order lines were left out, because they are outside the <see cref="UsualDates"/>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IReadOnlyList<DateOnly> FarDates => [.. Evidence.FarDates];

    internal DemandEvidence Evidence { get; init; } = new();

    /// <summary>The fits of <see cref="OfOrderLines"/>, each beside its id.</summary>
    /// <param name="lines">The lines of any number of products.</param>
    /// <param name="period">What to sum them by.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Validation<InputError, IReadOnlyList<(string Id, DemandFit Fit)>> OfLines(
        IEnumerable<OrderLine> lines,
        Period period
    ) =>
        OfOrderLines(lines, period)
            .Map<IReadOnlyList<(string, DemandFit)>>(fits => [.. fits.Select(fit => (fit.Id!, fit))]);

    /// <summary>
    /// Sums order lines by period, and fits each product. The lines are read once, in any order, and are not kept.
    /// </summary>
    /// <param name="lines">The lines of any number of products.</param>
    /// <param name="period">What to sum them by.</param>
    /// <param name="options">The threads, the token, and who hears of progress.</param>
    /// <returns>A fit for each id, in the order in which they first appear.</returns>
    public static Validation<InputError, IReadOnlyList<DemandFit>> OfOrderLines(
        IEnumerable<OrderLine> lines,
        Period period,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(lines);
        FitOptions given = options ?? new();
        OrderBook book = new(period);
        List<InputError> errors = [];
        long count = 0;
        foreach (OrderLine line in lines)
        {
            given.CancellationToken.ThrowIfCancellationRequested();
            count++;
            if (book.Add(line) is { } error)
            {
                errors.Add(error.At(Invariant($"line {count}")));
            }
        }

        return Validated.Unless(errors, () => book.Fit(given));
    }

    /// <summary>
    /// Shrinks each product's slopes towards those of a group, and gives the group's to a product that has none. Fits
    /// from one call of <see cref="OfOrderLines"/> are made again together, with the seasons and shocks that they share.
    /// </summary>
    /// <param name="group">Fits of products that are alike.</param>
    public static IReadOnlyList<DemandFit> Pool(IReadOnlyList<DemandFit> group) =>
        PoolBy(group, [.. group.Select(_ => "")]);

    /// <summary>The same within each of several groups. Order lines still share their seasons and shocks.</summary>
    /// <param name="fits">The fits of a catalogue.</param>
    /// <param name="groups">The group of each. Letter case does not matter.</param>
    public static IReadOnlyList<DemandFit> PoolBy(IReadOnlyList<DemandFit> fits, IReadOnlyList<string> groups) =>
        PoolBy(fits, groups, new());

    /// <summary>The same, on some threads and with a way to stop.</summary>
    /// <param name="fits">The fits of a catalogue.</param>
    /// <param name="groups">The group of each.</param>
    /// <param name="options">The threads, the token, and who hears of progress.</param>
    public static IReadOnlyList<DemandFit> PoolBy(
        IReadOnlyList<DemandFit> fits,
        IReadOnlyList<string> groups,
        FitOptions options
    )
    {
        ArgumentNullException.ThrowIfNull(fits);
        ArgumentNullException.ThrowIfNull(groups);
        ArgumentNullException.ThrowIfNull(options);
        options.CancellationToken.ThrowIfCancellationRequested();
        ArgumentOutOfRangeException.ThrowIfNotEqual(groups.Count, fits.Count);
        DemandEvidence[] all = [.. fits.Select(fit => fit.Evidence)];
        DemandEvidence[] pooled = FittedCatalogue.AreOfOneBook(all)
            ? CataloguePooling.Pool(all, FittedCatalogue.Of(all, options), groups, options)
            : Pooling.Pool(all, groups);
        return [.. pooled.Select(DemandVerdict.On)];
    }

    /// <summary>The product that was fitted, with all the errors of the fit: those of its own, and those that it shares.</summary>
    /// <param name="rest">
    /// What no history shows, such as the cost of an order. It counts where the fit gives neither form of an input, and
    /// of two limits the tighter counts.
    /// </param>
    /// <param name="guesses">
    /// Ranges, each taken around its own value of the input in place of any standard error. One for an input that it
    /// does not give is passed over.
    /// </param>
    public Validation<InputError, Uncertain<Scenario>> ToProduct(
        ScenarioInputs rest,
        params IReadOnlyList<Uncertainty> guesses
    )
    {
        ArgumentNullException.ThrowIfNull(rest);
        ArgumentNullException.ThrowIfNull(guesses);
        return FittedInputs.Product(this, rest, guesses);
    }

    /// <summary>What the products of a pooled fit of order lines share of an input's standard error; else null.</summary>
    /// <param name="input">A sensitivity, or today's demand.</param>
    public SharedError? SharedErrorOf(Input input) =>
        Status is not FitStatus.Refused && Evidence.SharedErrors?.TryGetValue(input, out SharedError error) == true
            ? error.Times(input == Input.PriceSensitivity ? Evidence.MedianShare : 1)
            : null;

    /// <summary>
    /// Fits by Poisson pseudo-likelihood, with errors that allow for leverage and for serial correlation.
    /// </summary>
    /// <param name="history">
    /// One product's periods. Without dates, they are taken to be in time order, for the errors only.
    /// </param>
    /// <param name="periodDays">The length of one period.</param>
    public static Validation<InputError, DemandFit> Of(IReadOnlyList<SalesPeriod> history, double periodDays)
    {
        ArgumentNullException.ThrowIfNull(history);
        return Validated.Unless([Input.PeriodDays.Check(periodDays), .. history.Select(Check)], () =>
            DemandVerdict.On(DemandEstimator.Regress(history, periodDays))
        );

        InputError? Check(SalesPeriod period, int index) =>
            (period.Check() ?? CheckControls(period, history[0]))?.At(Invariant($"period {index + 1}"));
    }

    private static InputError? CheckControls(SalesPeriod period, SalesPeriod first) =>
        (period.Controls?.Count ?? 0) == (first.Controls?.Count ?? 0) && (period.Controls?.All(double.IsFinite) ?? true)
            ? null
            : new(Input.Control, "must be a finite number, and every period must have as many");
}
