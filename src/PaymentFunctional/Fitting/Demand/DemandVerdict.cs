namespace PaymentFunctional;

/// <summary>
/// Turns evidence into the model's inputs: the estimates that can be used, limits that keep advice within what was
/// seen, and warnings.
/// </summary>
internal static class DemandVerdict
{
    public static DemandFit On(DemandEvidence evidence)
    {
        bool isRefused = evidence.Obstacle is not null;
        Estimate? advance = isRefused ? null : Usable(evidence.Advance);
        Estimate? credit = isRefused ? null : Usable(evidence.Credit);
        bool neverSawCash = evidence.Terms is [_, ..] && !evidence.Terms.Contains(0);
        bool canCompare = evidence.Terms.All(days => (days < 0 ? advance : credit) is not null);

        // Without dates, demand is stated at cash, unless cash was never seen and the terms' effect is not known.
        bool isDated = evidence.CurrentPrice is not null;
        PaymentTerms? today = isDated || (neverSawCash && !canCompare) ? evidence.LatestTerms : null;
        DemandFit seen = new()
        {
            Evidence = evidence,
            Observations = evidence.Periods,
            UnitCost = evidence.UnitCost,
            DemandVariability = Variability.Of(evidence),
            CurrentPrice = evidence.History?.Today.List,
            CurrentPaymentTerms = today,
            AllowedPaymentDays = neverSawCash && evidence.Terms.Length > 1 && canCompare ? [.. evidence.Terms] : null,
        };
        bool keepsItsPrices =
            evidence.Periods > 0
            && !(evidence.Borrows.Price && evidence.SharedErrors is null)
            && !(isRefused && isDated);
        seen = keepsItsPrices
            ? seen with
            {
                MinPrice = Listed(evidence.Prices.Min),
                MaxPrice = Listed(evidence.Prices.Max),
            }
            : seen;
        return isRefused
            ? Refused(seen, evidence.Obstacle!)
            : Estimated(seen with { AdvanceSensitivity = advance, CreditSensitivity = credit });

        double Listed(double paid) => evidence.History?.Today.ListFor(paid) ?? paid;
    }

    private static Estimate? Usable(Estimate? slope) => slope?.Value >= 0 ? slope : null;

    private static DemandFit Refused(DemandFit fit, FitNotice obstacle) =>
        fit with
        {
            Status = fit.Evidence.HasStopped ? FitStatus.Stopped : FitStatus.Refused,
            Notices = [obstacle, .. fit.Evidence.Warnings, .. fit.Evidence.Remarks],
            AdvanceSensitivity = null,
            CreditSensitivity = null,
            CurrentDemand = fit.CurrentPrice is null || fit.Evidence.HasStopped ? null : fit.Evidence.MeanDemand,
        };

    private static DemandFit Estimated(DemandFit fit)
    {
        DemandEvidence evidence = fit.Evidence;
        Estimate slope = evidence.Price!.Value;
        PaymentTerms today = fit.CurrentPaymentTerms.GetValueOrDefault();
        double years = today.DaysWithoutDiscount / Year.Days;
        double market = evidence.DemandAt(0, years);
        double logError = evidence.ErrorOfMarket?.Invoke(years) ?? evidence.Centre.Price * slope.StandardError;
        Estimate size = new(market, market * logError);
        if (!double.IsFinite(size.Value + size.StandardError))
        {
            return Refused(fit, new(FitNoticeKind.OutOfRange) { Input = Input.MarketSize });
        }

        FitNotice[] warnings =
        [
            .. evidence.Warnings,
            .. Warnings(Input.PriceSensitivity, slope),
            .. Warnings(Input.AdvanceSensitivity, evidence.Advance),
            .. Warnings(Input.CreditSensitivity, evidence.Credit),
        ];
        FitStatus status = warnings is [] ? FitStatus.Fitted : FitStatus.Uncertain;
        FitNotice[] terms =
            fit.CurrentPrice is null && fit.CurrentPaymentTerms is not null
                ? [new(FitNoticeKind.CashNeverTried, today.DueDays)]
                : [];
        return fit with
        {
            Status = evidence.Borrows is (false, false) ? status : FitStatus.Pooled,
            Notices = [.. warnings, .. terms, .. evidence.Remarks],

            // Where today's terms may carry a discount, K would disagree with the demand at today's list price.
            MarketSize = fit.CurrentPrice is null || today is { IsPlain: true, DueDays: >= 0 } ? size : null,
            PriceSensitivity = new(slope.Value * evidence.MedianShare, slope.StandardError * evidence.MedianShare),
            Elasticity = -slope.Value * evidence.Centre.Price,
            CurrentDemand = evidence.CurrentPrice is { } price ? evidence.DemandAt(price, years) : null,
            CurrentDemandError = evidence.DemandError,
            MaxAdvanceDays = fit.AdvanceSensitivity is null ? null : -evidence.Terms[0],
            MaxCreditDays = fit.CreditSensitivity is null ? null : evidence.Terms[^1],
        };
    }

    private static FitNotice[] Warnings(Input input, Estimate? slope) =>
        slope switch
        {
            { Value: < 0 } wrong => [new(FitNoticeKind.WrongSign, wrong.Value, wrong.StandardError) { Input = input }],
            { } weak when weak.Value < 2 * weak.StandardError => [new(FitNoticeKind.WeakEstimate) { Input = input }],
            _ => [],
        };
}
