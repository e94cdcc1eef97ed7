using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>The rates of tax that one product's prices were seen to include. An order of mixed goods blends their rates, so the commonest counts.</summary>
internal sealed class TaxRates
{
    /// <summary>Tax is rounded to the penny, so rates within half a point are one.</summary>
    private const double Step = 0.005;

    private readonly Dictionary<double, (int Lines, double Money, double Tax)> byRate = [];

    /// <summary>To a tenth of a point; null if it is 0.</summary>
    public double? Usual => Math.Round(Commonest.Tax / Commonest.Money, 3) is > 0 and double rate ? rate : null;

    public string[] Doubts =>
        2 * Commonest.Lines > byRate.Values.Sum(one => one.Lines)
            ? []
            :
            [
                Invariant(
                    $"its orders include tax at several rates, and the commonest is {Usual ?? 0:0.#%}; check included_tax_rate"
                ),
            ];

    private (int Lines, double Money, double Tax) Commonest => byRate.MaxBy(one => (one.Value.Lines, one.Key)).Value;

    public void Add(double rate, double money)
    {
        double key = Math.Round(rate / Step);
        (int lines, double sum, double tax) = byRate.GetValueOrDefault(key);
        byRate[key] = (lines + 1, sum + money, tax + (rate * money));
    }
}
