namespace PaymentFunctional;

/// <summary>
/// The rates of tax that one product's prices were seen to include. An order of mixed goods blends their rates, and a rate
/// can change, so the commonest of its latest lines counts.
/// </summary>
internal sealed class TaxRates
{
    /// <summary>Tax is rounded to the penny, so rates within half a point are one.</summary>
    private const double Step = 0.005;

    /// <summary>The latest whole weeks that hold so many lines.</summary>
    private const int Latest = 30;

    private readonly Dictionary<(int Week, double Rate), (int Lines, double Money, double Tax)> seen = [];

    public void Add(int day, double rate, double money)
    {
        (int, double) key = (day / 7, Math.Round(rate / Step));
        (int lines, double sum, double tax) = seen.GetValueOrDefault(key);
        seen[key] = (lines + 1, sum + money, tax + (rate * money));
    }

    /// <summary>The rate to a tenth of a point, or null if it is 0; and a warning unless most lines have it.</summary>
    public (double? Rate, FitNotice[] Warnings) Today()
    {
        Dictionary<double, int> linesAt = [];
        foreach (var week in seen.GroupBy(one => one.Key.Week).OrderByDescending(week => week.Key))
        {
            if (linesAt.Values.Sum() >= Latest)
            {
                break;
            }

            foreach (((_, double step), (int lines, _, _)) in week)
            {
                linesAt[step] = linesAt.GetValueOrDefault(step) + lines;
            }
        }

        (double commonest, int agreeing) = linesAt.MaxBy(one => (one.Value, one.Key));
        (int Lines, double Money, double Tax)[] atIt =
        [
            .. seen.Where(one => one.Key.Rate == commonest).Select(one => one.Value),
        ];
        double rate = Math.Round(atIt.Sum(one => one.Tax) / atIt.Sum(one => one.Money), 3);

        return (
            rate > 0 ? rate : null,
            2 * agreeing > linesAt.Values.Sum() ? [] : [new(FitNoticeKind.SeveralTaxRates, rate)]
        );
    }
}
