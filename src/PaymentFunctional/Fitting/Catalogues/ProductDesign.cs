namespace PaymentFunctional;

/// <summary>One product's rows of the catalogue's regression: each effect, then its level, then its controls.</summary>
internal sealed class ProductDesign
{
    public ProductDesign(SalesHistory history, IndexCalendar calendar)
    {
        Periods = history.NearToday();
        SoldPeriod[] periods = Array.FindAll(Periods, period => calendar.Exposure(period) > 0);
        double[] years = Array.ConvertAll(periods, period => -history.YearsAgo(period));
        SalesPeriod[] controlled = periods is [{ Controls: not null }, ..]
            ? Array.ConvertAll(periods, period => period.ToSalesPeriod())
            : [];
        IEnumerable<Regressor> controls = Enumerable
            .Range(0, controlled.FirstOrDefault().Controls?.Count ?? 0)
            .Select(at => new Regressor(controlled, period => period.Controls![at]));

        Units = Array.ConvertAll(periods, period => period.Units);
        Exposures = Array.ConvertAll(periods, calendar.Exposure);
        Places = Array.ConvertAll(periods, period => SharedSystem.OfIndex(calendar.PlaceOf(period)));
        Columns =
        [
            Array.ConvertAll(periods, period => 1 - (period.Price / history.Price)),
            years,
            Array.ConvertAll(years, year => Math.Sin(Math.Tau * year)),
            Array.ConvertAll(years, year => Math.Cos(Math.Tau * year)),
            Array.ConvertAll(periods, period =>
                (Math.Min(period.PaymentDays, 0) - Math.Min(history.PaymentDays, 0)) / Year.Days
            ),
            Array.ConvertAll(periods, period =>
                (Math.Max(period.PaymentDays, 0) - Math.Max(history.PaymentDays, 0)) / Year.Days
            ),
            Array.ConvertAll(periods, _ => 1.0),
            .. controls.Where(control => control.Varies).Select(control => control.Standardised()),
        ];
    }

    /// <summary>The place of the level among the columns.</summary>
    public static int Level => Effects.Count;

    /// <summary>The periods near today's price. Those in which the business was open are the rows.</summary>
    public SoldPeriod[] Periods { get; }

    public double[] Units { get; }

    public double[] Exposures { get; }

    /// <summary>Each row's place in the <see cref="SharedSystem"/>.</summary>
    public int[] Places { get; }

    public double[][] Columns { get; }

    /// <summary>Each row times some coefficients.</summary>
    public double[] Times(double[] coefficients)
    {
        double[] sums = new double[Units.Length];
        for (int at = 0; at < Columns.Length; at++)
        {
            SharedSystem.AddTimes(sums, coefficients[at], Columns[at]);
        }

        return sums;
    }

    public bool Varies(Effect effect) => Columns[(int)effect].Any(value => value != Columns[(int)effect][0]);
}
