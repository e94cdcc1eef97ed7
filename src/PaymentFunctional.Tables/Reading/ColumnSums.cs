using System.Globalization;

namespace PaymentFunctional.Tables;

/// <summary>Each column's sum under both decimal marks, since the file's own is not yet known.</summary>
internal sealed class ColumnSums(int[] columns)
{
    private const string Marks = ".,";

    /// <summary>Exports round each figure, so a sum is matched to three digits.</summary>
    private const double Rounding = 1e-3;

    private readonly (double Sum, int Terms, double Least, double Most)[,] sums = new (double, int, double, double)[
        columns.Length,
        Marks.Length
    ];

    public long Rows { get; private set; }

    public static bool IsText(Cell cell) =>
        !cell.IsBlank && Marks.All(mark => NumberIn(cell, mark) is null) && cell.Text.Any(char.IsLetterOrDigit);

    public void Add(Row row)
    {
        Rows++;
        for (int at = 0; at < columns.Length; at++)
        {
            for (int mark = 0; mark < Marks.Length; mark++)
            {
                if (NumberIn(row[columns[at]], Marks[mark]) is { } value and not 0)
                {
                    (double sum, int terms, double least, double most) = sums[at, mark];
                    sums[at, mark] =
                        terms == 0
                            ? (value, 1, value, value)
                            : (sum + value, terms + 1, Math.Min(least, value), Math.Max(most, value));
                }
            }
        }
    }

    /// <summary>How far a row's numbers are sums of at least so many terms.</summary>
    public Evidence Weigh(Row row, int fewestTerms)
    {
        Evidence evidence = default;
        for (int at = 0; at < columns.Length; at++)
        {
            Cell cell = row[columns[at]];
            bool isGap = cell.IsBlank && sums[at, 0].Terms + sums[at, 1].Terms >= 2;
            Evidence best = Enumerable
                .Range(0, Marks.Length)
                .Select(mark => Weigh(NumberIn(cell, Marks[mark]) ?? 0, at, mark, fewestTerms))
                .MaxBy(one => (one.Sums, one.Means, one.Numbers, -one.Strays));
            evidence = new(
                evidence.Numbers + best.Numbers,
                evidence.Sums + best.Sums,
                evidence.Means + best.Means,
                evidence.Strays + best.Strays,
                evidence.Digits + best.Digits,
                evidence.HasGaps || isGap
            );
        }

        return evidence;
    }

    private static double? NumberIn(Cell cell, char mark) =>
        (cell.IsNumber ? cell : NumberText.Parse(cell.Text, mark))?.Number;

    private Evidence Weigh(double value, int at, int mark, int fewestTerms)
    {
        (double sum, int terms, double least, double most) = sums[at, mark];
        if (value == 0)
        {
            return default;
        }

        int digits = Math.Abs(value)
            .ToString("0.##e0", CultureInfo.InvariantCulture)
            .Split('e')[0]
            .Count(char.IsAsciiDigit);
        if (terms >= fewestTerms && Matches(sum))
        {
            return new()
            {
                Numbers = 1,
                Sums = 1,
                Digits = digits,
            };
        }

        if (least < most && Matches(sum / terms))
        {
            return new()
            {
                Numbers = 1,
                Means = 1,
                Digits = digits,
            };
        }

        return new() { Numbers = 1, Strays = value >= least && value <= most ? 0 : 1 };

        bool Matches(double wanted) => Math.Abs(value - wanted) <= Rounding * Math.Abs(wanted);
    }

    /// <param name="Numbers">The cells that are numbers other than 0.</param>
    /// <param name="Sums">Those that are their column's sum.</param>
    /// <param name="Means">Those that are its mean.</param>
    /// <param name="Strays">Those that are not even within its range.</param>
    /// <param name="Digits">
    /// The significant digits that the sums and means match: each makes chance ten times less likely.
    /// </param>
    /// <param name="HasGaps">Whether a column of numbers is left empty, as a price is in a total.</param>
    public readonly record struct Evidence(int Numbers, int Sums, int Means, int Strays, int Digits, bool HasGaps)
    {
        public bool AreMost => 2 * (Sums + Means) > Numbers;

        public bool Shows(int digits) =>
            Sums > 0 && (HasGaps || Digits >= digits) && (Strays == 0 || Digits >= 2 * digits);
    }
}
