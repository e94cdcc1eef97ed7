namespace PaymentFunctional.Reports;

/// <summary>Estimates from a history, for a person.</summary>
public static class FitView
{
    public static IReadOnlyList<(Input Input, Func<DemandFit, Estimate?> Of)> Estimates { get; } =
    [
        (Input.MarketSize, fit => fit.MarketSize),
        (Input.PriceSensitivity, fit => fit.PriceSensitivity),
        (Input.AdvanceSensitivity, fit => fit.AdvanceSensitivity),
        (Input.CreditSensitivity, fit => fit.CreditSensitivity),
    ];

    public static void Write(string id, DemandFit fit, IReadOnlyCollection<string> notes, TextWriter writer)
    {
        string basis = $"{fit.Status.Name()}, from {Display.Plural(fit.Observations, "period")}";
        string prices = fit.MinPrice is null
            ? ""
            : $" at prices from {Display.Money(fit.MinPrice)} to {Display.Money(fit.MaxPrice)}";
        string elasticity = $"The elasticity at the mean price is {Display.Significant(fit.Elasticity, 3)}.";
        writer.WriteAbout(id, fit.Elasticity is null ? $"{basis}." : $"{basis}{prices}. {elasticity}");
        if (fit.CurrentPrice is not null)
        {
            string terms = fit.CurrentPaymentTerms is { } today ? $" on {today}" : "";
            string discount = fit.AverageDiscount is { } share
                ? $" Buyers pay {Display.Percent(Math.Abs(share))} {(share > 0 ? "less" : "more")} on average."
                : "";
            string tax = fit.IncludedTaxRate is { } rate ? $" Its price includes {Display.Percent(rate)} tax." : "";
            writer.WriteAbout(
                "",
                $"Today it sells {Display.Count(fit.CurrentDemand)} a year at {Display.Money(fit.CurrentPrice)}{terms}.{discount}{tax}"
            );
        }

        if (fit.Status != FitStatus.Refused)
        {
            writer.WriteTable(
                new(
                    [new("input"), new("estimate", Style.Estimate), new("standard error", Style.Estimate)],
                    [.. Estimates.Select(one => Line(one.Input, one.Of(fit)))]
                )
            );
        }

        writer.WriteNotes(notes);
    }

    public static void Write(
        string id,
        DefaultsFit? fit,
        Lateness lateness,
        IReadOnlyCollection<string> notes,
        TextWriter writer
    )
    {
        if (lateness.DaysToPay is { } days)
        {
            writer.WriteAbout(
                id,
                $"Invoices take {Display.Format(days, "F2")} days to pay, "
                    + $"and {Display.Percent(lateness.LateShare)} are late; "
                    + $"days_late is {Display.Significant(lateness.DaysLate, 3)}."
            );
        }

        if (fit is not null)
        {
            Write(id, fit, writer);
        }

        writer.WriteNotes(notes);
    }

    private static void Write(string id, DefaultsFit fit, TextWriter writer)
    {
        string error = fit.StandardError is null ? "" : $" ± {Display.Significant(fit.StandardError, 3)}";
        string estimate = fit.DefaultRisk is null
            ? "no estimate"
            : $"default_risk is {Display.Significant(fit.DefaultRisk)}{error} a year";
        writer.WriteAbout(id, $"{estimate}, from {Display.Plural(fit.Observations, "invoice")} ({fit.Status.Name()}).");
        writer.WriteTable(
            new(
                [
                    new("payment days", Style.Count),
                    new("invoices"),
                    new("observed", Style.Share),
                    new("fitted", Style.Share),
                ],
                [.. fit.Rates.Select(Line)]
            )
        );
    }

    private static Cell[] Line(Input input, Estimate? estimate) =>
        [input.Name, estimate is { } found ? found.Value : Display.Nothing, estimate?.StandardError];

    private static Cell[] Line(DefaultRate rate)
    {
        string until = rate.ToDays > rate.FromDays ? $" to {Display.Count(rate.ToDays)}" : "";
        return [Display.Count(rate.FromDays) + until, rate.Invoices, rate.Observed, rate.Fitted];
    }
}
