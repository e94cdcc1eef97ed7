namespace PaymentFunctional;

/// <summary>What a <see cref="FitNotice"/> is about, and what its figures are. Later versions may add kinds.</summary>
public enum FitNoticeKind
{
    /// <summary>No row could be used.</summary>
    NoUsablePeriod,

    /// <summary>Figures: the periods, and the fewest that would do.</summary>
    TooFewPeriods,

    /// <summary>There is one price.</summary>
    PriceNeverVaried,

    /// <summary>The prices are too close for their effect to show.</summary>
    PriceBarelyMoved,

    /// <summary>No period has sales.</summary>
    NothingSold,

    /// <summary>No order line with a price is left after returns.</summary>
    NoPricedSale,

    /// <summary>A number is beyond the range of a double. The input says which, if that is known.</summary>
    OutOfRange,

    /// <summary>Price, terms and controls moved together.</summary>
    Collinear,

    /// <summary>No finite slope fits.</summary>
    SalesAtOneExtreme,

    /// <summary>No price is then best.</summary>
    SalesRiseWithPrice,

    /// <summary>Nothing was sold after the date.</summary>
    Stopped,

    /// <summary>The slope is another without the order of the date. Figure: its units.</summary>
    RestsOnOneOrder,

    /// <summary>A date comes twice, as it does in order lines.</summary>
    RepeatedDates,

    /// <summary>A control never varied.</summary>
    IdleControl,

    /// <summary>Sales fell with later payment. Figures: the estimate of the input, and its error.</summary>
    WrongSign,

    /// <summary>The input is within two standard errors of zero.</summary>
    WeakEstimate,

    /// <summary>Demand is stated at other terms. Figure: their days.</summary>
    CashNeverTried,

    /// <summary>A pooled elasticity is mostly its prior.</summary>
    MostlyAGuess,

    /// <summary>The elasticity is the group's, for the cause that is given.</summary>
    BorrowsElasticity,

    /// <summary>The response to terms is the group's.</summary>
    BorrowsTerms,

    /// <summary>The group has fewer than two estimates.</summary>
    TooFewToPool,

    /// <summary>A pooled fit ran out of rounds.</summary>
    NotConverged,

    /// <summary>Figure: the periods without a usable line.</summary>
    MissingPeriods,

    /// <summary>Figure: the periods that are left out as that.</summary>
    OutOfStock,

    /// <summary>Figure: the periods that are taken for one.</summary>
    OffSeason,

    /// <summary>The latest price does not count as today's. Figures: the usual one, and the latest.</summary>
    UsualPrice,

    /// <summary>Prices rise in step with quantities.</summary>
    TotalsForPrices,

    /// <summary>Figure: the commonest.</summary>
    SeveralTaxRates,

    /// <summary>Figures: the level that is kept, the other, and its lines.</summary>
    TwoPriceLevels,

    /// <summary>The date is far from all others.</summary>
    FarDate,

    /// <summary>Figure: the lines at no price.</summary>
    UnpricedLines,

    /// <summary>An end of the file is left out. Figures: 1 or 0 for its first period, and for its last.</summary>
    PartPeriods,

    /// <summary>Figure: the units that found no earlier sale.</summary>
    UnmatchedReturns,

    /// <summary>Figure: the credits that are taken for one.</summary>
    Rebates,

    /// <summary>The sales count as those of eight weeks. Figure: the weeks that were seen.</summary>
    MayBeALaunch,

    /// <summary>Figures: the weeks that were seen, and the business's sales in them over its usual.</summary>
    SeenInASeason,

    /// <summary>Figure: the weeks that were seen.</summary>
    MayBeSeasonal,

    /// <summary>No closed invoice had a credit period.</summary>
    NoCredit,

    /// <summary>Every invoice was lost.</summary>
    AllLost,

    /// <summary>Figure: the upper bound on the risk, with 95% confidence.</summary>
    NoDefault,

    /// <summary>All invoices had the same term.</summary>
    OneTerm,

    /// <summary>Equation (4) does not describe the invoices.</summary>
    RatesDisagree,

    /// <summary>The same, since longer terms lost less.</summary>
    DefaultsFallWithTerm,

    /// <summary>The price changed only in deals.</summary>
    OnlyDeals,

    /// <summary>Figure: the periods that are left out as those of deals and of the dips after them.</summary>
    DealsLeftOut,
}
