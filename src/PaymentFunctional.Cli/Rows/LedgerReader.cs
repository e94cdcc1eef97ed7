namespace PaymentFunctional.Cli;

/// <summary>Reads a ledger's rows as invoices.</summary>
internal sealed class LedgerReader
{
    public static readonly Field Defaulted = new("defaulted", FieldKind.Text)
    {
        Description = "whether the invoice went unpaid",
        Unit = "1/0, yes/no or true/false",
        Example = "no",
        Reader = CellReaders.YesOrNo,
    };

    public static readonly Field Invoiced = Dates.Field("invoice_date", "the day of the invoice");
    public static readonly Field Due = Dates.Field("due_date", "the day on which it was due");
    public static readonly Field Paid = Dates.Field("paid_date", "the day on which it was paid");

    private readonly Call call;
    private readonly InputTable table;
    private readonly Dates dates;
    private readonly bool hasWriteOffs;
    private readonly bool needsDates;

    public LedgerReader(Call call, InputTable table)
    {
        this.call = call;
        this.table = table;
        hasWriteOffs = table.Has(Input.WrittenOff) && (table.Has(Input.Amount) || !table.Has(Defaulted.Name));
        if (hasWriteOffs && table.Has(Defaulted.Name))
        {
            call.Terminal.Say("note: amount and written_off are used, and defaulted is not");
        }

        bool hasTerms = table.Has(Input.PaymentDays) || table.Has(Input.PaymentTerms);
        table.Require(hasTerms || (table.Has(Invoiced.Name) && table.Has(Due.Name)) ? [] : [Input.PaymentDays]);
        needsDates = !table.Has(Input.PaymentDays) || !ShowsLosses;
        dates = new(call, table, [Invoiced, Due, Paid], needsDates);
    }

    public bool ShowsLosses => hasWriteOffs || table.Has(Defaulted.Name);

    public bool ShowsPayments => table.Has(Paid.Name);

    public (History History, List<Invoice> Records)[] Read()
    {
        Field[] needed = (hasWriteOffs, ShowsLosses || !ShowsPayments) switch
        {
            (true, _) => [Fields.Of(Input.Amount)],
            (_, true) => [Defaulted],
            _ => [],
        };
        return new HistoryReader(table, call.Terminal).Grouped(needed, Read);
    }

    private (Invoice, Problem?) Read(InputRow row)
    {
        int? invoiced = dates.In(row, Invoiced)?.DayNumber;
        int? due = dates.In(row, Due)?.DayNumber;
        int? paid = dates.In(row, Paid)?.DayNumber;
        double? written = WrittenTerms.In(row[Input.PaymentTerms.Name].Text) is [var terms]
            ? terms.Terms.DaysWithoutDiscount
            : null;
        double? days = row.Number(Input.PaymentDays) ?? (due - invoiced) ?? written;

        // A yes or a no is of the whole invoice, so those all weigh the same.
        bool areAlike = (table.Has(Defaulted.Name) && !hasWriteOffs) || !table.Has(Input.Amount);
        double amount = areAlike ? 1 : row.Number(Input.Amount) ?? 0;
        double lost = row.Number(hasWriteOffs ? Input.WrittenOff.Name : Defaulted.Name) ?? 0;
        Invoice invoice = new(days ?? 0, amount, lost)
        {
            IsOpen = ShowsPayments && lost == 0 && row[Paid.Name].IsBlank,
            DaysToPay = paid - invoiced,
            DaysPastDue = paid - due,
        };
        Problem? unreadable = needsDates
            ? dates.Unreadable(row, Invoiced) ?? dates.Unreadable(row, Due) ?? dates.Unreadable(row, Paid)
            : null;
        InputError? error = days is null ? InputError.Missing(Input.PaymentDays) : invoice.Check();
        return (invoice, unreadable ?? error?.AsProblem());
    }
}
