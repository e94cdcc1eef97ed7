namespace PaymentFunctional.Jobs;

/// <summary>Writes a row for each customer of a ledger. Its columns are the inputs of the advice on terms.</summary>
internal sealed class CustomerLedgers((History History, List<CustomerInvoice> Records)[] ledgers, LedgerReader reader)
{
    /// <summary>An estimate that rests less than this on a customer's own invoices is mostly the ledger's.</summary>
    private const double Mostly = 0.5;

    /// <summary>A ledger that covers fewer days understates a year's sales.</summary>
    private const int MostOfAYear = 335;

    public Verdict Write(InputTable table, Outlet outlet)
    {
        IReadOnlyList<CustomerFit> fits = CustomerFit
            .Of(Array.ConvertAll(ledgers, one => one.Records), reader.ShowsLosses)
            .OrStop();
        (Column Column, Func<CustomerFit, Cell> Of)[] results =
        [
            (new(Input.YearlySales.Name, Style.Money), fit => fit.YearlySales),
            (new(Input.CurrentPaymentTerms.Name), fit => fit.CurrentPaymentTerms?.ToString()),
            .. WithErrors(Input.DaysLate, fit => fit.DaysLate),
            (new(Input.DaysEarly.Name, Style.Count), fit => fit.DaysEarly),
            .. WithErrors(Input.DefaultRisk, fit => fit.DefaultRisk),
            (new("overdue", Style.Money), fit => reader.ShowsPayments ? fit.Overdue : null),
            (new(CreditLine.Owed.Name, Style.Money), fit => reader.ShowsOpenInvoices ? fit.Owed : null),
            (new(CreditLine.WrittenOff.Name, Style.Money), fit => fit.WrittenOff),
        ];
        Column[] columns =
        [
            new(Product.FitStatusName),
            .. results.Select(result => result.Column),
            new("observations", Style.Exact),
            new(Product.FitNoteName) { Width = 100 },
        ];
        CarriedInputs carried = new(table, columns);
        Verdict verdict = new Results(carried.Echo, columns).Write(outlet, fits.Index(), some =>
            some.ConvertAll(one =>
                Row(one.Item, ledgers[one.Index].History, ledgers[one.Index].Records.Count(record => !record.IsCredit))
            )
        );
        Array.ForEach([.. carried.Notes, .. Remarks(fits)], outlet.Say);
        return verdict;

        ResultRow Row(CustomerFit fit, History history, int invoices)
        {
            string[] borrowed = [.. Borrowed(fit)];
            FitStatus status = (invoices, borrowed) switch
            {
                (0, _) => FitStatus.Refused,
                (_, []) => FitStatus.Fitted,
                _ => FitStatus.Pooled,
            };
            string[] notes = borrowed is []
                ? []
                :
                [
                    $"its own invoices say little, so it takes most of its {string.Join(" and ", borrowed)} from the whole ledger",
                ];
            return carried.Row(
                history,
                [
                    status.Name(),
                    .. results.Select(result => result.Of(fit)),
                    invoices,
                    string.Join(". ", notes.Concat(history.Notes)),
                ]
            );
        }
    }

    private static (Column, Func<CustomerFit, Cell>)[] WithErrors(
        Input input,
        Func<CustomerFit, ShrunkEstimate?> estimate
    ) =>
        [
            (new(input.Name, Style.Estimate), fit => estimate(fit)?.Value),
            (new(ErrorColumns.Whole(input), Style.Estimate, OnScreen: input == Input.DefaultRisk), fit =>
                estimate(fit)?.StandardError
            ),
            (new(ErrorColumns.Shared.Single(part => part.Input == input).Name, Style.Estimate, OnScreen: false), fit =>
                estimate(fit)?.SharedError
            ),
        ];

    private static IEnumerable<string> Borrowed(CustomerFit fit) =>
        new[] { (Input.DaysLate, fit.DaysLate), (Input.DefaultRisk, fit.DefaultRisk) }
            .Where(one => one.Item2?.OwnShare < Mostly)
            .Select(one => one.Item1.Name);

    private IEnumerable<Notice> Remarks(IReadOnlyList<CustomerFit> fits)
    {
        IEnumerable<DateOnly?> dates = ledgers
            .SelectMany(one => one.Records)
            .Where(one => !one.IsCredit)
            .Select(one => one.Date);
        if (fits[0].YearlySales is null)
        {
            yield return Notice.Warning(
                $"yearly_sales needs each invoice's amount and its invoice_date; {TableOptions.Column.Give("invoice_date", "HEADING")}, or the same for amount"
            );
        }
        else if (dates.Max()?.DayNumber - dates.Min()?.DayNumber + 1 is < MostOfAYear and int days)
        {
            yield return Notice.Warning(
                $"the ledger covers only {Display.Plural(days, "day")}, so yearly_sales and what follows from it are too low; export a whole year"
            );
        }
        else
        {
            yield return Notice.Summary(
                $"They bought {Display.Money(fits.Sum(fit => fit.YearlySales))} in the 365 days to {dates.Max():O}."
            );
        }

        if (fits[0].DefaultRisk is null)
        {
            yield return Notice.Note(
                $"the ledger does not show what was lost on credit, so to choose terms, {Fields.Of(Input.BadDebt30d).Option.Give("0.5%")}, which is a guess to start from"
            );
        }

        if (
            fits[0].DefaultRisk is not null
            && ledgers.All(one => one.Records.TrueForAll(record => record.Invoice.WrittenOff == 0))
        )
        {
            yield return Notice.Warning(
                $"no invoice was lost, so default_risk is only what so few invoices cannot rule out; "
                    + $"to choose terms, {OddsOptions.MinChanceOption.Give("70%")}, or {TableOptions.Set.Give(Input.BadDebt30d.Name, "0.5%")} or your own figure"
            );
        }

        if (fits[0].DaysLate is null)
        {
            yield return Notice.Note(
                $"the ledger has no paid_date, so days_late is not known; {TableOptions.Column.Give("paid_date", "HEADING")}"
            );
        }
    }
}
