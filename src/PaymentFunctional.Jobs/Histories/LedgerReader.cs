namespace PaymentFunctional.Jobs;

/// <summary>Reads a ledger's rows as invoices.</summary>
internal sealed class LedgerReader
{
    public static readonly Field Defaulted = new("defaulted", FieldKind.Text)
    {
        Description = "whether the invoice went unpaid",
        Unit = "1/0, yes/no or true/false",
        Example = "no",
        Alternative = $", or {TableOptions.Column.Give("paid_date", "HEADING")} for the day of payment",
        Reader = CellReaders.YesOrNo,
    };

    public static readonly Field Invoiced = Dates.Field("invoice_date", "the day of the invoice");
    public static readonly Field Due = Dates.Field("due_date", "the day on which it was due");
    public static readonly Field Paid = Dates.Field("paid_date", "the day on which it was paid");

    private const int MostNamed = 5;

    private readonly Outlet outlet;
    private readonly InputTable table;
    private readonly Dates dates;
    private readonly bool hasWriteOffs;
    private readonly bool needsDates;

    public LedgerReader(Outlet outlet, InputTable table)
    {
        this.outlet = outlet;
        this.table = table;
        hasWriteOffs = table.Has(Input.WrittenOff) && (table.Has(Input.Amount) || !table.Has(Defaulted.Name));
        if (hasWriteOffs && table.Has(Defaulted.Name))
        {
            outlet.Say(Notice.Note("amount and written_off are used, and defaulted is not"));
        }

        bool hasTerms = table.Has(Input.PaymentDays) || table.Has(Input.PaymentTerms);
        table.Require(hasTerms || (table.Has(Invoiced.Name) && table.Has(Due.Name)) ? [] : [Input.PaymentDays]);
        needsDates = !table.Has(Input.PaymentDays) || !ShowsLosses;
        dates = new(outlet, table, [Invoiced, Due, Paid], needsDates) { Grain = DateGrain.Day };
    }

    /// <summary>Whether an invoice without a paid_date, and without a loss, was paid rather than is open.</summary>
    public bool UndatedArePaid { get; init; }

    /// <summary>Whether every invoice must have an id.</summary>
    public bool IsByCustomer { get; init; }

    public bool ShowsLosses => hasWriteOffs || table.Has(Defaulted.Name);

    public bool ShowsPayments => table.Has(Paid.Name);

    public bool ShowsOpenInvoices => ShowsPayments && !UndatedArePaid;

    public (History History, List<CustomerInvoice> Records)[] Read()
    {
        Field[] needed = (hasWriteOffs, ShowsLosses || !ShowsPayments) switch
        {
            (true, _) => [Fields.Of(Input.Amount)],
            (_, true) => [Defaulted],
            _ => [],
        };
        HistoryReader reader = new(table, outlet) { NeedsIds = IsByCustomer, FillsFromRows = false };
        (History History, List<LedgerEntry> Entries)[] ledgers = reader.Grouped(needed, Read);
        KeepSales(Array.ConvertAll(ledgers, ledger => ledger.Entries));
        if (ledgers.All(ledger => ledger.History.LeftOut == 0 && ledger.Entries.TrueForAll(entry => entry.Value < 0)))
        {
            throw new UsageException(
                $"{table.Name} has no invoice that counts, only rows of other kinds; give a ledger of sales invoices"
            );
        }

        IEnumerable<LedgerEntry> all = ledgers.SelectMany(ledger => ledger.Entries);
        UsualDates usual = UsualDates.Of(all.SelectMany(entry => entry.AllDates));
        int slips = 0;
        foreach ((_, List<LedgerEntry> entries) in ledgers)
        {
            slips += entries.RemoveAll(entry => entry.Slip(usual) is not null);
        }

        if (slips > 0)
        {
            reader.Reject((_, row) => Read(row) is (var entry, null) ? entry.Slip(usual) : null);
        }

        reader.WarnOfOverlap(KeyOf);
        WarnOfFarInvoices(all, usual);
        DateOnly? last = LastDate(all, usual);
        return Array.ConvertAll(ledgers, ledger =>
            (ledger.History, ledger.Entries.ConvertAll(entry => entry.AsOf(last)))
        );
    }

    /// <summary>The last day on which something happened. A ledger that shows no payment at all has none.</summary>
    private static DateOnly? LastDate(IEnumerable<LedgerEntry> entries, UsualDates usual)
    {
        DateOnly? paid = Latest(entry => entry.Paid);
        DateOnly? invoiced = Latest(entry => entry.Invoiced);
        return invoiced > paid ? invoiced : paid;

        DateOnly? Latest(Func<LedgerEntry, DateOnly?> date) =>
            entries.Select(date).Where(day => day <= usual.Last).Max();
    }

    /// <summary>Leaves one entry for each invoice or credit note.</summary>
    private void KeepSales(List<LedgerEntry>[] ledgers)
    {
        if (ledgers.Sum(entries => entries.RemoveAll(entry => entry.IsNoSale)) is > 0 and int count)
        {
            outlet.Say(
                Notice.Note($"left out {Display.Plural(count, "row")} of voided or draft invoices, payments, or bills")
            );
        }

        string[] types =
        [
            .. ledgers
                .SelectMany(entries => entries)
                .Where(entry => entry is { Type: not "", Value: not < 0 })
                .Select(entry => entry.Type)
                .Distinct(),
        ];
        if (types.Length > 1)
        {
            outlet.Say(
                Notice.Note(
                    $"rows of the types {Display.Few(types.Select(Display.Quoted))} all count as invoices; "
                        + $"to leave out any that are no sales, {TableOptions.Where.Give($"\"{Ledgers.Type}!=TEXT\"")}"
                )
            );
        }

        if (RepeatedTotals.Merge(ledgers) is { } warning)
        {
            outlet.Say(warning);
        }

        double[] values = [.. ledgers.SelectMany(entries => entries).Select(entry => entry.Value ?? 0)];
        double[] credits = Array.FindAll(values, value => value < 0);
        if (credits is not [])
        {
            string fact =
                $"{Display.Plural(credits.Length, "credit note")} of {Display.Money(-credits.Sum())} in all taken off sales";
            outlet.Say(
                -credits.Sum() > values.Sum()
                    ? Notice.Warning(
                        $"{fact}, which is over half of them; if those rows are payments, {TableOptions.Where.Give("\"amount>0\"")}"
                    )
                    : Notice.Note($"{fact}")
            );
            Array.ForEach(ledgers, CancelCredited);
        }
    }

    /// <summary>An open invoice that a later credit note matches in full is neither a sale nor late.</summary>
    private static void CancelCredited(List<LedgerEntry> entries)
    {
        foreach (LedgerEntry credit in entries.FindAll(entry => entry.Value < 0))
        {
            LedgerEntry[] open =
            [
                .. entries.Where(entry =>
                    entry.Invoice.IsOpen && entry.Value == -credit.Value && entry.Invoiced <= credit.Invoiced
                ),
            ];
            if (open is not [])
            {
                entries.Remove(open.MaxBy(entry => entry.Invoiced));
                entries.Remove(credit);
            }
        }
    }

    /// <summary>An invoice whose dates agree with each other may simply be old, so it is kept.</summary>
    private void WarnOfFarInvoices(IEnumerable<LedgerEntry> entries, UsualDates usual)
    {
        foreach (LedgerEntry entry in entries.Where(entry => entry.FarFrom(usual) is not null).Take(MostNamed))
        {
            (Field field, DateOnly date) = entry.FarFrom(usual)!.Value;
            outlet.Say(
                Notice.Warning($"{entry.Place} is kept, but {field} {date:O} is far from all other dates; check it")
            );
        }
    }

    /// <summary>An invoice may be open in one export and paid in the next, so its fate is no part of its key.</summary>
    private (DateOnly?, DateOnly?, double?, string)? KeyOf(InputRow row) =>
        (dates.In(row, Invoiced), dates.In(row, Due)) switch
        {
            (null, null) => (null, null, null, row.Content),
            var (invoiced, due) => (invoiced, due, row.Number(Input.Amount), ""),
        };

    private (LedgerEntry, Problem?) Read(InputRow row)
    {
        LedgerEntry entry = new(row.Place, default, dates.In(row, Invoiced), dates.In(row, Due), dates.In(row, Paid));
        int? invoiced = entry.Invoiced?.DayNumber;
        int? due = entry.Due?.DayNumber;
        int? paid = entry.Paid?.DayNumber;
        double? written = row.Terms(Input.PaymentTerms)?.DaysWithoutDiscount;
        double? days = row.Number(Input.PaymentDays) ?? (due - invoiced) ?? written;

        // The term of a deposit is the mean of its parts, but the invoice is late only once its balance is.
        if (
            due is null
            && row.Terms(Input.PaymentTerms) is { } terms
            && terms.DueDays > days
            && !row.Has(Input.PaymentDays)
        )
        {
            due = invoiced + (int)Math.Min(terms.DueDays, LedgerEntry.TenYears);
            entry = entry with { Due = due <= DateOnly.MaxValue.DayNumber ? DateOnly.FromDayNumber(due.Value) : null };
        }

        // A yes or a no is of the whole invoice, so those all weigh the same.
        bool areAlike = (table.Has(Defaulted.Name) && !hasWriteOffs) || !table.Has(Input.Amount);
        double? value =
            Ledgers.IsACredit(row) && row.Number(Input.Amount) is { } credit
                ? -Math.Abs(credit)
                : row.Number(Input.Amount);
        double amount = areAlike ? 1 : Math.Abs(value ?? 0);
        double lost = row.Number(hasWriteOffs ? Input.WrittenOff.Name : Defaulted.Name) ?? 0;
        Invoice invoice = new(days ?? 0, amount, lost)
        {
            IsOpen = ShowsOpenInvoices && lost == 0 && row[Paid.Name].IsBlank && !(value < 0 && Ledgers.IsClosed(row)),
            DaysToPay = paid - invoiced,
            DaysPastDue = paid - due,
        };
        Problem? unreadable = needsDates
            ? dates.Unreadable(row, Invoiced) ?? dates.Unreadable(row, Due) ?? dates.Unreadable(row, Paid)
            : null;
        entry = entry with
        {
            Invoice = invoice,
            Value = value,
            Terms = row.Terms(Input.PaymentTerms),
            Type = row[Ledgers.Type.Name].Text.Trim(),
            Number = row[Ledgers.Number.Name].Key,

            // A debt that was cancelled by writing it off was a sale.
            IsNoSale = lost == 0 && Ledgers.IsNoSale(row),
        };
        InputError? error = (value < 0, days) switch
        {
            (true, _) => null,
            (_, null) => InputError.Missing(Input.PaymentDays),
            _ => invoice.Check(),
        };
        Problem? problem = unreadable ?? entry.Contradiction ?? WrittenTerms.SerialIn(row) ?? error?.AsProblem();
        return (entry, entry.IsNoSale ? null : problem);
    }
}
