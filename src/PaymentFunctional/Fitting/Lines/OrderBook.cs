using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>Takes in the order lines of many products, and fits each once all are in.</summary>
internal sealed class OrderBook(Period period)
{
    private readonly SalesCalendar calendar = new(period);
    private readonly Dictionary<string, ProductLines> products = [];
    private readonly SaleQueue queue = new();
    private readonly BookedRevenue bookedRevenue = new();

    /// <summary>The terms that lines have had, so that a line need hold only a number.</summary>
    private readonly Dictionary<PaymentTerms, int> terms = [];

    private readonly List<long> linesOnTerms = [];

    private int? controls;

    public InputError? Add(in OrderLine line)
    {
        if (line.IsUnreadable || line.LeftOut is not null)
        {
            LeaveOut(line, line.LeftOut ?? LeftOut.Invalid);
            return null;
        }

        int count = line.Controls?.Count ?? 0;
        controls ??= count;
        if (count != controls)
        {
            return new(Input.Control, "must be given as many times in every line");
        }

        if (line.Check() is { } error)
        {
            return error;
        }

        if (line.Paid == 0)
        {
            bookedRevenue.LeaveOut(line, LeftOut.NoPrice);
        }
        else
        {
            bookedRevenue.Add(line);
        }

        ProductOf(line).Add(line, line.Terms is { } given ? Counted(given) : -1);
        return null;
    }

    public IReadOnlyList<DemandFit> Fit(FitOptions options)
    {
        queue.Deliver();
        SalesCalendar.Span span = calendar.Whole(products.Count);
        PaymentTerms[] rising =
        [
            .. terms.Keys.OrderBy(one => one.DaysWithoutDiscount).ThenBy(one => one.ToString(), StringComparer.Ordinal),
        ];
        int[] ranks = [.. terms.Keys.Select(one => Array.IndexOf(rising, one))];
        if (UsualTerms(rising) is { } usual)
        {
            Array.Fill(ranks, Array.IndexOf(rising, usual));
        }

        BookedYear year = bookedRevenue.Of(span);
        ProductLines[] all = [.. products.Values];
        DemandEvidence[] evidence = Batches.All(
            all.Length,
            at => all[at].Regress(span, (rising, ranks), year),
            options.Threads,
            options.Progress
        );
        return [.. Seasons.AllowFor(evidence).Select(DemandVerdict.On)];
    }

    /// <summary>
    /// The median line's terms, if buyers have terms of their own that go with neither the product nor the time. Products
    /// would otherwise get different terms by chance, and a response to them that is only noise.
    /// </summary>
    private PaymentTerms? UsualTerms(PaymentTerms[] rising)
    {
        double[] days = [.. terms.Keys.Select(one => one.DaysWithoutDiscount)];
        if (
            days.Length < 2
            || !LineScatter.Of(products.Values.SelectMany(one => one.WithTerms()), sale => days[sale.Terms]).IsByChance
        )
        {
            return null;
        }

        long half = linesOnTerms.Sum() / 2;
        long passed = 0;
        return rising.First(one => (passed += linesOnTerms[terms[one]]) > half);
    }

    /// <summary>Counts a line on some terms, and gives their number.</summary>
    private int Counted(PaymentTerms given)
    {
        if (!terms.TryGetValue(given, out int number))
        {
            number = terms.Count;
            terms.Add(given, number);
            linesOnTerms.Add(0);
        }

        linesOnTerms[number]++;
        return number;
    }

    /// <summary>A period in which the product did sell, though in no way that can be used, is missing rather than empty.</summary>
    private void LeaveOut(in OrderLine line, LeftOut cause)
    {
        bookedRevenue.LeaveOut(line, cause);
        if (cause is LeftOut.Invalid or LeftOut.OtherUnit)
        {
            ProductOf(line).Lose(line.Date.DayNumber, lines: 1);
        }
    }

    private ProductLines ProductOf(in OrderLine line)
    {
        ref ProductLines? product = ref CollectionsMarshal.GetValueRefOrAddDefault(products, line.Id ?? "", out _);
        return product ??= new(line.Id ?? "", calendar, queue);
    }
}
