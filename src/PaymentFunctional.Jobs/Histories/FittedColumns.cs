namespace PaymentFunctional.Jobs;

/// <summary>The results of fitting demand, each with its column. They are the inputs of solve and plan.</summary>
internal sealed class FittedColumns(DemandFit[] fits, bool isDated, string[] warnings)
{
    private readonly (Column Column, Func<DemandFit, Cell> Of)[] results = [.. ResultsFor(fits, isDated, warnings)];

    public Column[] Columns => [.. results.Select(result => result.Column), new(Product.FitNoteName) { Width = 100 }];

    public Cell[] Cells(DemandFit fit, string[] notes) =>
        [.. results.Select(result => result.Of(fit)), string.Join(". ", notes)];

    private static IEnumerable<(Column, Func<DemandFit, Cell>)> ResultsFor(
        DemandFit[] fits,
        bool isDated,
        string[] warnings
    )
    {
        yield return (new(Product.FitStatusName), fit => fit.Status.Name());
        foreach ((Input input, Func<DemandFit, Estimate?> estimate) in FitView.Estimates)
        {
            Column value = new(input.Name, Style.Estimate, OnScreen: !isDated || input != Input.MarketSize);
            Column error = new(ErrorColumns.Whole(input), Style.Estimate, OnScreen: input == Input.PriceSensitivity);
            yield return (value, fit => estimate(fit)?.Value);
            yield return (error, fit => estimate(fit)?.StandardError);
        }

        yield return (new("observations", Style.Exact), fit => fit.Observations);
        yield return (Hidden(Input.UnitCost), fit => fit.UnitCost);
        yield return (Hidden(Input.MinPrice), fit => fit.MinPrice);
        yield return (Hidden(Input.MaxPrice), fit => fit.MaxPrice);
        yield return (Hidden(Input.MaxAdvanceDays), fit => fit.MaxAdvanceDays);
        yield return (Hidden(Input.MaxCreditDays), fit => fit.MaxCreditDays);
        if (fits.Any(fit => fit.AllowedPaymentDays is not null))
        {
            yield return (Hidden(Input.AllowedPaymentDays), fit => Listed(fit.AllowedPaymentDays ?? []));
        }

        if (isDated)
        {
            yield return (new(Input.CurrentPrice.Name, Style.Money), fit => fit.CurrentPrice);
            yield return (new(Input.CurrentDemand.Name, Style.Count), fit => fit.CurrentDemand);
            yield return (Hidden(Input.DemandVariability), fit => fit.DemandVariability);
        }

        if (fits.Any(fit => fit.AverageDiscount is not null))
        {
            yield return (new(Input.AverageDiscount.Name, Style.Share), fit => fit.AverageDiscount);
        }

        if (fits.Any(fit => fit.IncludedTaxRate is not null))
        {
            yield return (new(Input.IncludedTaxRate.Name, Style.Share), fit => fit.IncludedTaxRate);
        }

        if (fits.Any(fit => fit.CurrentDemandError is not null))
        {
            yield return (Error(ErrorColumns.Whole(Input.CurrentDemand)), fit => fit.CurrentDemandError);
            foreach (
                ErrorColumns.Part part in ErrorColumns.Shared.Where(part =>
                    fits.Any(fit => part.In(fit) is not (null or 0))
                )
            )
            {
                yield return (Error(part.Name), fit => part.In(fit));
            }
        }

        if (isDated || fits.Any(fit => fit.CurrentPaymentTerms is not null))
        {
            yield return (Hidden(Input.CurrentPaymentTerms), fit => fit.CurrentPaymentTerms?.ToString());
        }

        if (fits.Any(fit => fit.IsTested))
        {
            yield return (new(Product.FitTestedName, OnScreen: false), fit => fit.IsTested);
        }

        // Every row has it, so that a plan of any of them repeats it.
        if (warnings is not [])
        {
            string all = string.Join(". ", warnings);
            yield return (new(Product.FitWarningName, OnScreen: false), _ => all);
        }
    }

    private static Column Error(string name) => new(name, Style.Estimate, OnScreen: false);

    private static Column Hidden(Input input) =>
        new(input.Name, input.IsNumber ? Style.Exact : Style.Plain, OnScreen: false);

    private static string Listed(IEnumerable<double> days) => string.Join(' ', days.Select(day => ((Cell)day).Text));
}
