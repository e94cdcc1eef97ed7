using static PaymentFunctional.Tables.NumberConvention;

namespace PaymentFunctional.Tables;

/// <summary>
/// Finds a file's decimal mark. The fields' columns decide; where they show nothing, other columns of numbers do.
/// </summary>
/// <param name="reading">How the file is read.</param>
/// <param name="headings">The headings of the columns that have a say.</param>
/// <param name="rows">Its rows.</param>
/// <param name="say">Hears which other column settled a doubt, since that column may be a date or a code.</param>
internal sealed class MarkSearch(
    Reading reading,
    IReadOnlyList<string> headings,
    IEnumerable<Row> rows,
    Action<Notice> say
)
{
    /// <summary>The scan stops once this many numbers agree, and a minority of a tenth makes it unsure.</summary>
    private const int Enough = 200;
    private const int Majority = 10;

    /// <param name="numeric">The columns to be read.</param>
    /// <param name="label">A column that says nothing, though it may hold numbers.</param>
    /// <param name="standAlone">
    /// Whether the columns came from another file, so that nothing else in this one speaks for them.
    /// </param>
    public NumberConvention Of(int[] numeric, int? label, bool standAlone)
    {
        bool plain = !standAlone && (reading.Separator == ',' || reading.IsJson);
        Votes fields = new();
        Votes?[] others = [.. headings.Select((_, column) => HasASay(column) ? new Votes() : null)];
        foreach (Row row in rows.Where(row => row.Fault is null))
        {
            Array.ForEach(numeric, column => fields.Count(row, column, plain));
            for (int column = 0; column < others.Length && fields.Points + fields.Commas == 0; column++)
            {
                others[column] = others[column] is { } votes && votes.Count(row, column, plain) ? votes : null;
            }

            if (Math.Abs(fields.Points - fields.Commas) >= Enough)
            {
                break;
            }
        }

        // JSON's own numbers show the point, so text with commas among them is the minority.
        bool showsPoint = fields.Fractions > 0 && fields.Fractions + fields.Points >= fields.Commas;
        if (reading.IsJson && !standAlone && showsPoint)
        {
            return new('.', fields.Commas == 0 && fields.Points > 0, true);
        }

        return fields.Points + fields.Commas > 0 ? ByFields(fields, plain) : ByOthers(fields, others, plain);

        bool HasASay(int column) => !standAlone && !numeric.Contains(column) && column != label;
    }

    private static NumberConvention ByFields(Votes votes, bool plain)
    {
        if (votes.Points == votes.Commas)
        {
            throw new UsageException(
                $"the numbers mix decimal marks, as in {votes.FirstPoint} and {votes.FirstComma}; "
                    + $"correct one kind, or {Cure}"
            );
        }

        bool isPoint = votes.Points > votes.Commas;
        bool isSure = Math.Max(votes.Points, votes.Commas) >= Majority * Math.Min(votes.Points, votes.Commas);
        return new(isPoint ? '.' : ',', isSure, plain && isPoint);
    }

    /// <summary>
    /// Other columns must be unanimous, since a result file mixes its own numbers with columns that are as they came.
    /// They must also suit the separator: among semicolons, 12.2023 is likelier a date, and among commas, "38,40" a
    /// list.
    /// </summary>
    private NumberConvention ByOthers(Votes fields, Votes?[] others, bool plain)
    {
        int point = Array.FindIndex(others, votes => votes?.Points > 0);
        int comma = Array.FindIndex(others, votes => votes?.Commas > 0);
        return (point, comma, reading.Separator) switch
        {
            (>= 0, < 0, not ';') => Inferred('.', "point", point, others[point]?.FirstPoint),
            (< 0, >= 0, _) when !plain => Inferred(',', "comma", comma, others[comma]?.FirstComma),
            _ when fields.FirstDoubtful is { } doubtful => throw new UsageException(
                $"{doubtful} could have a decimal mark or grouped thousands, "
                    + $"and nothing else in the file settles it; {Cure}"
            ),
            _ => new(null, false, plain),
        };

        NumberConvention Inferred(char mark, string name, int column, string? evidence)
        {
            string inferred = $"a decimal {name} because of {evidence} in column {Display.Quoted(headings[column])}";
            if (fields.FirstDoubtful is { } doubtful)
            {
                say(Notice.Warning($"{doubtful} is read with {inferred}; if that is wrong, {Cure}"));
            }

            return Told(mark) with
            {
                InferredFrom = plain ? null : inferred,
            };
        }
    }

    private sealed class Votes
    {
        public long Points { get; private set; }

        public long Commas { get; private set; }

        /// <summary>Cells that the file itself holds as numbers, and that are not whole.</summary>
        public long Fractions { get; private set; }

        public string? FirstPoint { get; private set; }

        public string? FirstComma { get; private set; }

        public string? FirstDoubtful { get; private set; }

        /// <summary>False if the cell is text that is no number.</summary>
        public bool Count(Row row, int column, bool pointIsPlain)
        {
            Cell cell = row[column];
            Fractions += cell.IsNumber && !double.IsInteger(cell.Number) ? 1 : 0;
            bool isText = cell.Kind is CellKind.Text or CellKind.Digits && !cell.IsBlank;
            if (!isText || cell is { Kind: CellKind.Digits, Decimals: 0 })
            {
                return true;
            }

            if (!cell.Text.AsSpan().ContainsAny('.', ','))
            {
                return NumberText.Parse(cell.Text, '.') is not null;
            }

            switch (NumberText.Parse(cell.Text, '.'), NumberText.Parse(cell.Text, ','))
            {
                case (null, null):
                    return false;
                case (_, null):
                    Points++;
                    FirstPoint ??= Place();
                    break;
                case (null, _):
                    Commas++;
                    FirstComma ??= Place();
                    break;
                default:
                    FirstDoubtful ??=
                        pointIsPlain && cell.Text.Contains('.', StringComparison.Ordinal) ? null : Place();
                    break;
            }

            return true;

            string Place() => $"{Display.Quoted(cell.Text)} on line {row.Line}";
        }
    }
}
