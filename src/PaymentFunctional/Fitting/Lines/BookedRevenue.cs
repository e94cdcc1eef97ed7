using System.Runtime.InteropServices;

namespace PaymentFunctional;

/// <summary>The money of a file's lines by day, summed before any of them is judged, so that a fit can be held to it.</summary>
internal sealed class BookedRevenue
{
    private readonly Dictionary<int, Tally> used = [];
    private readonly Dictionary<(LeftOut Cause, int Day), Tally> leftOut = [];

    public void Add(in OrderLine line)
    {
        double priced = Math.CopySign(line.Paid * line.Quantity, line.IsReturn ? -1 : 1);
        double booked = line.Booked ?? 0;
        ref Tally day = ref CollectionsMarshal.GetValueRefOrAddDefault(used, line.Date.DayNumber, out _);
        day = new(day.Money + booked, day.Lines + 1, day.BeyondPrices + (booked - priced));
    }

    public void LeaveOut(in OrderLine line, LeftOut cause)
    {
        double? booked = cause == LeftOut.OtherCurrency ? null : line.Booked;

        // A line that says nothing of money is a remark, unless it has units or could not be read.
        bool isUnknown = booked is null && (line.Quantity != 0 || line.IsUnreadable) && cause != LeftOut.Unwanted;
        ref Tally day = ref CollectionsMarshal.GetValueRefOrAddDefault(leftOut, (cause, line.Date.DayNumber), out _);
        day = new(day.Money + (booked ?? 0), day.Lines + (isUnknown ? 1 : 0), 0);
    }

    /// <summary>
    /// The money of the last year. A line of unknown worth counts as an average one, and lines of unknown date count in
    /// the share that the last year has of the others.
    /// </summary>
    public BookedYear Of(SalesCalendar.Span span)
    {
        Tally[] dated = [.. used.Where(day => span.Dates.Contains(day.Key)).Select(day => day.Value)];
        Tally[] recent = [.. used.Where(day => span.IsInLastYear(day.Key)).Select(day => day.Value)];
        double lines = Math.Max(1, dated.Sum(day => day.Lines));
        double meanLine = dated.Sum(day => day.Money) / lines;
        double recentShare = recent.Sum(day => day.Lines) / lines;
        IEnumerable<(LeftOut Cause, double Money)> ofLeftOut = leftOut.Select(one =>
            (one.Key.Cause, Share(one.Key.Day) * (one.Value.Money + (one.Value.Lines * meanLine)))
        );
        double far = used.Where(day => !span.Dates.Contains(day.Key)).Sum(day => day.Value.Money);
        return new(
            span.LastYear,
            recent.Sum(day => day.Money),
            recent.Sum(day => day.BeyondPrices),
            [.. ofLeftOut, (LeftOut.Invalid, recentShare * far)]
        );

        // A line that is left out has no part in what the usual dates are, so only a missing date is unknown.
        double Share(int day) =>
            (day, span.IsInLastYear(day)) switch
            {
                (0, _) => recentShare,
                (_, true) => 1,
                _ => 0,
            };
    }

    /// <param name="Money">What is booked.</param>
    /// <param name="Lines">All those that are used, or those left out whose worth is not known.</param>
    /// <param name="BeyondPrices">What amounts have over price times quantity.</param>
    private readonly record struct Tally(double Money, long Lines, double BeyondPrices);
}

/// <summary>What a file has for its last year.</summary>
/// <param name="Days">The first day, and the day after the last.</param>
/// <param name="Used">The money of the lines that reached their products.</param>
/// <param name="BeyondPrices">The part of that by which amounts exceed price times quantity.</param>
/// <param name="LeftOut">The money of the others.</param>
internal sealed record BookedYear(
    (int From, int Until) Days,
    double Used,
    double BeyondPrices,
    (LeftOut Cause, double Money)[] LeftOut
);

/// <summary>What became of one product's part of that.</summary>
/// <param name="Year">The file's.</param>
/// <param name="Sold">What the sales that were kept brought.</param>
/// <param name="OtherLevel">What those at a second level of price brought.</param>
/// <param name="Credited">What was credited, beyond the sales of that year which it cancelled.</param>
internal sealed record BookedProduct(BookedYear Year, double Sold, double OtherLevel, double Credited);
