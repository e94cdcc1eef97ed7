namespace PaymentFunctional.Jobs;

/// <summary>An invoice, with its place and the dates that were given for it.</summary>
internal readonly record struct LedgerEntry(
    Place Place,
    Invoice Invoice,
    DateOnly? Invoiced,
    DateOnly? Due,
    DateOnly? Paid
)
{
    /// <summary>Dates of one invoice that are this far apart may well be in the wrong year.</summary>
    private const int MostOfAYear = 300;

    public const int TenYears = 3653;

    /// <summary>Its amount in money, where the invoice's may be only a weight. That of a credit note is negative.</summary>
    public double? Value { get; init; }

    public PaymentTerms? Terms { get; init; }

    /// <summary>Empty if the ledger gives none.</summary>
    public string Number { get; init; } = "";

    /// <summary>What the ledger calls it; empty likewise.</summary>
    public string Type { get; init; } = "";

    /// <summary>Whether it is voided, a draft, or no invoice at all.</summary>
    public bool IsNoSale { get; init; }

    public IEnumerable<DateOnly> AllDates => new[] { Invoiced, Due, Paid }.OfType<DateOnly>();

    /// <summary>A date that cannot belong with the invoice's others, whatever the rest of the ledger holds.</summary>
    public Problem? Contradiction =>
        Impossible(LedgerReader.Due, Due, LedgerReader.Invoiced, Invoiced)
        ?? Impossible(
            LedgerReader.Paid,
            Paid,
            Invoiced is null ? LedgerReader.Due : LedgerReader.Invoiced,
            Invoiced ?? Due
        );

    /// <summary>The first of its dates that is far from the rest of the ledger.</summary>
    public (Field Field, DateOnly Date)? FarFrom(UsualDates usual) =>
        this switch
        {
            { Invoiced: { } date } when !usual.Contains(date) => (LedgerReader.Invoiced, date),
            { Due: { } date } when !usual.Contains(date) => (LedgerReader.Due, date),
            { Paid: { } date } when !usual.Contains(date) => (LedgerReader.Paid, date),
            _ => null,
        };

    /// <summary>A date that is far both from the rest of the ledger and from the invoice's others.</summary>
    public Problem? Slip(UsualDates usual) =>
        FarFrom(usual) is var (field, _) && AllDates.Max().DayNumber - AllDates.Min().DayNumber > MostOfAYear
            ? new(field.Name, Dates.Far)
            : null;

    /// <summary>The invoice on a day, if there is one: if it is open and overdue by then, it is late by at least that much.</summary>
    public CustomerInvoice AsOf(DateOnly? day) =>
        new(day is { } last ? Aged(last) : Invoice)
        {
            Date = Invoiced ?? Due,
            Value = Value,
            Terms = Terms,
        };

    private Invoice Aged(DateOnly day)
    {
        double? age = day.DayNumber - Invoiced?.DayNumber;
        double? overdue = (day.DayNumber - Due?.DayNumber) ?? (age - Invoice.PaymentDays);
        return Invoice.IsOpen && overdue > 0 ? Invoice with { DaysToPay = age, DaysPastDue = overdue } : Invoice;
    }

    private static Problem? Impossible(Field field, DateOnly? date, Field earlier, DateOnly? earlierDate) =>
        (date?.DayNumber - earlierDate?.DayNumber) switch
        {
            < -MostOfAYear and int days => new(field.Name, $"is {-days:N0} days before {earlier}; correct one of them"),
            > TenYears and int days => new(field.Name, $"is {days:N0} days after {earlier}; correct one of them"),
            _ => null,
        };
}
