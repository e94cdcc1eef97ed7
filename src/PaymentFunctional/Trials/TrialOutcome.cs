using LanguageExt;

namespace PaymentFunctional;

/// <summary>A pooled fit of order lines that hold a trial of prices, with what the trial showed.</summary>
public sealed record TrialOutcome
{
    /// <summary>A trial is seen only on days with a sale, so a start or an end that is off by less is on time.</summary>
    private const int Grace = 7;

    /// <summary>Past prices that leave a larger error in the mean elasticity suggest nothing.</summary>
    private const double LoosestHistory = 2;

    private TrialOutcome() { }

    /// <summary>The products, pooled. A trial's prices do not count as today's.</summary>
    public IReadOnlyList<DemandFit> Fits { get; private init; } = [];

    /// <summary>How each product of the trial kept to it, by id.</summary>
    public IReadOnlyDictionary<string, Compliance> Products { get; private init; } =
        new Dictionary<string, Compliance>();

    /// <summary>The first day of a sale at its prices; null if there was none.</summary>
    public DateOnly? FirstDay { get; private init; }

    /// <summary>The whole weeks by which it began late.</summary>
    public int WeeksLate { get; private init; }

    /// <summary>The weeks for which it was planned.</summary>
    public int PlannedWeeks { get; private init; }

    /// <summary>Those that the order lines show.</summary>
    public int Weeks { get; private init; }

    /// <summary>Whether one spell's prices stood for over a week longer than any spell was to last.</summary>
    public bool MissedASwap { get; private init; }

    /// <summary>Whether its prices were still in force when the order lines end.</summary>
    public bool IsStillRunning { get; private init; }

    /// <summary>The mean elasticity of its products by the trial alone; negative if buyers mind the price. Null if it shows none.</summary>
    public Estimate? FromTrial { get; private init; }

    /// <summary>The same mean by past prices alone, with no allowance for a bias; null if those moved too little to show one.</summary>
    public Estimate? FromHistory { get; private init; }

    /// <summary>The same mean in <see cref="Fits"/>.</summary>
    public double? InUse { get; private init; }

    /// <summary>Whether it measured that mean to a standard error under 1.</summary>
    public bool IsTelling => FromTrial?.StandardError < CataloguePooling.LargestTrialError;

    /// <summary>Whether the two differ by more than chance would make them, nine times in ten.</summary>
    public bool Disagrees =>
        (FromTrial, FromHistory) is ({ } trial, { } history)
        && Math.Abs(trial.Value - history.Value)
            > Uncertainty.Edge * double.Hypot(trial.StandardError, history.StandardError);

    /// <summary>Pools a catalogue as <see cref="DemandFit.PoolBy(IReadOnlyList{DemandFit}, IReadOnlyList{string})"/> does, beside a trial.</summary>
    /// <param name="fits">Those of one call of <see cref="DemandFit.OfOrderLines"/>, on lines from before the trial and in it.</param>
    /// <param name="spells">The trial as it was designed.</param>
    /// <param name="groups">The group of each fit; null for one group.</param>
    /// <param name="options">The threads, the token, and who hears of progress.</param>
    public static Validation<InputError, TrialOutcome> Of(
        IReadOnlyList<DemandFit> fits,
        IReadOnlyList<TrialSpell> spells,
        IReadOnlyList<string>? groups = null,
        FitOptions? options = null
    )
    {
        ArgumentNullException.ThrowIfNull(fits);
        ArgumentNullException.ThrowIfNull(spells);
        ArgumentOutOfRangeException.ThrowIfNotEqual(groups?.Count ?? fits.Count, fits.Count);
        DemandEvidence[] all = [.. fits.Select(fit => fit.Evidence)];
        TrialSpell[] dated = [.. spells.Where(spell => spell.LastDay is not null)];
        InputError?[] errors =
        [
            FittedCatalogue.NotOfOneBook(all),
            dated is []
                ? new(
                    Input.TrialWeeks,
                    "of the trial are not given, since no spell has a last day; give all of its spells"
                )
                : null,
            .. dated.Select(spell =>
                (Input.Price.Check(spell.Price) ?? Input.CurrentPrice.Check(spell.CurrentPrice))?.At(spell.Id)
            ),
        ];
        return Validated.Unless(errors, () => Of(all, dated, groups ?? [.. fits.Select(_ => "")], options ?? new()));
    }

    private static TrialOutcome Of(
        DemandEvidence[] given,
        TrialSpell[] spells,
        IReadOnlyList<string> groups,
        FitOptions options
    )
    {
        Dictionary<string, SalesHistory> histories = given
            .Select(one => one.History)
            .OfType<SalesHistory>()
            .ToDictionary(history => history.Id);
        TrialConduct conduct = new(spells, histories);
        Dictionary<string, (Compliance Compliance, PriceSchedule? Schedule)> products = conduct.Products.ToDictionary(
            one => one.Id,
            one => (one.Compliance, one.Schedule)
        );
        DemandEvidence[] all = Array.ConvertAll(given, one =>
            products.GetValueOrDefault(one.Id ?? "").Schedule is { } schedule ? Scheduled(one, schedule) : one
        );
        FittedCatalogue? catalogue = FittedCatalogue.Of(all, options);
        DemandEvidence[] pooled = CataloguePooling.Pool(all, catalogue, groups, options);
        TrialOutcome outcome = new()
        {
            Fits = [.. pooled.Select(DemandVerdict.On)],
            Products = products.ToDictionary(one => one.Key, one => one.Value.Compliance),
            PlannedWeeks = (conduct.PlannedUntil - conduct.PlannedFrom + Grace - 1) / 7,
        };
        if (conduct.Days is not var (from, until))
        {
            return outcome;
        }

        outcome = outcome with
        {
            FirstDay = DateOnly.FromDayNumber(from),
            WeeksLate = Math.Max(0, from - conduct.PlannedFrom) / Grace,
            Weeks = (until - from + Grace - 1) / 7,
            MissedASwap =
                conduct.LongestRun
                > spells.Max(spell => spell.LastDay!.Value.DayNumber + 1 - spell.FirstDay.DayNumber) + Grace,
            IsStillRunning = until >= histories.Values.Max(history => history.End),
        };
        return catalogue is null ? outcome : outcome.WithMeans(catalogue, pooled);
    }

    /// <summary>A product with the trial's prices, and with today's as the other periods show it.</summary>
    private static DemandEvidence Scheduled(DemandEvidence product, PriceSchedule schedule)
    {
        SalesHistory history = product.History!;
        TodaysPrice today = history.TodayBy(period => !schedule.Reaches(period))
            ?? history.Today with
            {
                List = schedule.Before,
            };
        return product with
        {
            Schedule = schedule,
            History = history.With(today),
            CurrentPrice = today.Paid,
            Remarks = Array.FindAll(product.Remarks, remark => remark.Kind != FitNoticeKind.UsualPrice),
        };
    }

    /// <summary>All three weigh the products alike, by how well the trial measured each.</summary>
    private TrialOutcome WithMeans(FittedCatalogue catalogue, DemandEvidence[] pooled)
    {
        CatalogueFit fit = catalogue.Fit;
        (ProductFit Fit, DemandEvidence Pooled, Estimate Own)[] tried =
        [
            .. from one in fit.Products.Index()
            let own = one.Item.Unshrunk(Effect.Change, fit.Mean(Effect.Change).Value)
            where own is not null
            select (one.Item, pooled[catalogue.Used[one.Index]], own.Value),
        ];
        if (tried is [])
        {
            return this;
        }

        double precision = tried.Sum(one => Math.Pow(one.Own.StandardError, -2));
        double[] weights = Array.ConvertAll(tried, one => Math.Pow(one.Own.StandardError, -2) / precision);
        bool hasAHistory = fit.Mean(Effect.Price).StandardError < LoosestHistory;
        return this with
        {
            FromTrial = new(
                Mean(at => tried[at].Own.Value),
                Math.Sqrt((1 / precision) + fit.CommonVariance(Effect.Change))
            ),
            FromHistory = hasAHistory
                ? new(Mean(at => tried[at].Fit.Slope(Effect.Price).Value), fit.Mean(Effect.Price).StandardError)
                : null,
            InUse = tried.All(one => one.Pooled.SharedErrors is not null)
                ? Mean(at => tried[at].Pooled.Price!.Value.Value * tried[at].Pooled.History!.Price)
                : null,
        };

        double Mean(Func<int, double> size) => -weights.Select((weight, at) => weight * size(at)).Sum();
    }
}
