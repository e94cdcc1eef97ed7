namespace PaymentFunctional;

/// <summary>One product's rows of the catalogue's regression: each effect, then its level, then its controls.</summary>
internal sealed class ProductDesign
{
    /// <param name="history">Its sales.</param>
    /// <param name="calendar">The index.</param>
    /// <param name="schedule">The prices that a trial or a plan set, if any did.</param>
    /// <param name="partsCuts">Whether cuts get slopes of their own.</param>
    public ProductDesign(
        SalesHistory history,
        IndexCalendar calendar,
        PriceSchedule? schedule = null,
        bool partsCuts = false
    )
    {
        SoldPeriod[] near = history.NearToday();
        WithDeals = schedule?.AppliedTo(near, history) ?? near;
        Periods = Array.FindAll(WithDeals, period => !period.IsOfADeal);
        SoldPeriod[] periods = Array.FindAll(Periods, period => calendar.Exposure(period) > 0);
        double[] years = Array.ConvertAll(periods, period => -history.YearsAgo(period));
        SalesPeriod[] controlled = periods is [{ Controls: not null }, ..]
            ? Array.ConvertAll(periods, period => period.ToSalesPeriod())
            : [];
        IEnumerable<Regressor> controls = Enumerable
            .Range(0, controlled.FirstOrDefault().Controls?.Count ?? 0)
            .Select(at => new Regressor(controlled, period => period.Controls![at]));
        double before = schedule?.Before * history.Today.MedianShare ?? history.Price;
        double[] changes = Array.ConvertAll(periods, period => 1 - (period.Price / Unchanged(period)));

        Units = Array.ConvertAll(periods, period => period.Units);
        Exposures = Array.ConvertAll(periods, calendar.Exposure);
        Places = Array.ConvertAll(periods, period => SharedSystem.OfIndex(calendar.PlaceOf(period)));
        Columns =
        [
            Array.ConvertAll(periods, period => 1 - (Unchanged(period) / history.Price)),
            years,
            Array.ConvertAll(years, year => Math.Sin(Math.Tau * year)),
            Array.ConvertAll(years, year => Math.Cos(Math.Tau * year)),
            Array.ConvertAll(periods, period =>
                (Math.Min(period.PaymentDays, 0) - Math.Min(history.PaymentDays, 0)) / Year.Days
            ),
            Array.ConvertAll(periods, period =>
                (Math.Max(period.PaymentDays, 0) - Math.Max(history.PaymentDays, 0)) / Year.Days
            ),
            changes,
            Array.ConvertAll(periods, period => OfACut(1 - (Unchanged(period) / before))),
            Array.ConvertAll(changes, OfACut),
            Array.ConvertAll(periods, _ => 1.0),
            .. controls.Where(control => control.Varies).Select(control => control.Standardised()),
        ];
        Used = [.. Enumerable.Range(0, Columns.Length).Where(at => Array.Exists(Columns[at], value => value != 0))];
        if (Used.Contains((int)Effect.Change))
        {
            ChangeContrast = new double[Columns.Length];
            ChangeContrast[(int)Effect.Change] = 1;
            ChangeContrast[(int)Effect.NewCut] = Used.Contains((int)Effect.NewCut) ? 1 : 0;
        }

        double Unchanged(SoldPeriod period) => period.IsScheduled ? before : period.Price;

        double OfACut(double cut) => partsCuts ? Math.Max(0, cut) : 0;
    }

    /// <summary>The place of the level among the columns.</summary>
    public static int Level => Effects.Count;

    /// <summary>The periods near today's price.</summary>
    public SoldPeriod[] WithDeals { get; }

    /// <summary>The same without deals. Those in which the business was open are the rows.</summary>
    public SoldPeriod[] Periods { get; }

    public double[] Units { get; }

    public double[] Exposures { get; }

    /// <summary>Each row's place in the <see cref="SharedSystem"/>.</summary>
    public int[] Places { get; }

    public double[][] Columns { get; }

    /// <summary>The columns that are not all 0.</summary>
    public int[] Used { get; }

    /// <summary>What sums the coefficients to the elasticity of its scheduled change; null without one.</summary>
    public double[]? ChangeContrast { get; }

    /// <summary>Each row times some coefficients.</summary>
    public double[] Times(double[] coefficients)
    {
        double[] sums = new double[Units.Length];
        foreach (int at in Used)
        {
            Arrays.AddTimes(sums, coefficients[at], Columns[at]);
        }

        return sums;
    }

    public bool Varies(Effect effect) => Columns[(int)effect].Any(value => value != Columns[(int)effect][0]);
}
