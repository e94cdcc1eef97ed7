namespace PaymentFunctional;

/// <summary>
/// How some figure of the lines, such as their discount, scatters within periods and between them. Where buyers simply
/// differ in it, it is chance which of them a period's median line is, and sales do not answer to that.
/// </summary>
/// <param name="Periods">Those that have lines with the figure.</param>
/// <param name="Lines">Those lines.</param>
/// <param name="Sum">Of the figure.</param>
/// <param name="Squares">Of its squares.</param>
/// <param name="Within">Of its squared distances from each period's own mean.</param>
internal readonly record struct LineScatter(int Periods, double Lines, double Sum, double Squares, double Within)
{
    /// <summary>The lines beyond one a period that can show the scatter within periods.</summary>
    private const int FewestLines = 10;

    /// <summary>Whether periods differ by no more than their lines do: Fisher's F, against four of its deviations.</summary>
    public bool IsByChance
    {
        get
        {
            double ofPeriods = Periods - 1;
            double ofLines = Lines - Periods;
            double between = Squares - (Sum * Sum / Lines) - Within;
            double most = 1 + (4 * Math.Sqrt((2 / ofPeriods) + (2 / ofLines)));
            return ofPeriods > 0 && ofLines >= FewestLines && between / ofPeriods < most * Within / ofLines;
        }
    }

    public static LineScatter Of(IEnumerable<IEnumerable<Sale>> periods, Func<Sale, double> figure) =>
        periods.Aggregate(default(LineScatter), (all, period) => all.Plus(OfOne([.. period], figure)));

    private LineScatter Plus(LineScatter other) =>
        new(
            Periods + other.Periods,
            Lines + other.Lines,
            Sum + other.Sum,
            Squares + other.Squares,
            Within + other.Within
        );

    private static LineScatter OfOne(Sale[] period, Func<Sale, double> figure)
    {
        double lines = period.Sum(sale => sale.Lines);
        double sum = period.Sum(sale => sale.Lines * figure(sale));
        double within = period.Sum(sale => sale.Lines * Math.Pow(figure(sale) - (sum / lines), 2));
        return new(1, lines, sum, within + (sum * sum / lines), within);
    }
}
