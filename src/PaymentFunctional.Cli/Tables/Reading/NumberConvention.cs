namespace PaymentFunctional.Cli;

/// <summary>A file's decimal mark, and the reading of its numbers under it. Nothing is guessed: 1,250 alone has no value.</summary>
/// <param name="Mark">'.' or ','; null if nothing shows it.</param>
/// <param name="IsSure">Whether the evidence is strong enough to read text that is a number under both marks.</param>
/// <param name="PointIsPlain">Whether 1.250 is known to be a program's way to write one and a quarter.</param>
internal sealed record NumberConvention(char? Mark, bool IsSure, bool PointIsPlain)
{
    private const string Cure = "give --decimal point or --decimal comma";

    /// <summary>The scan stops once this many numbers agree, and a minority of a tenth makes it unsure.</summary>
    private const int Enough = 200,
        Majority = 10;

    public static NumberConvention Told(char mark) => new(mark, true, mark == '.');

    /// <summary>A flag stands by itself, so it may use either mark where that leaves no doubt.</summary>
    public static NumberConvention OfFlags(char? told) => new(null, false, told != ',') { Preferred = told };

    /// <summary>Says which other column settled a doubtful input, since that column may be a date or a code.</summary>
    public string? Inference { get; private init; }

    private char? Preferred { get; init; }

    /// <summary>The inputs' columns decide. Where they show nothing, other columns that hold only numbers do.</summary>
    public static NumberConvention Of(Table table, IReadOnlyList<int> numeric, int? idColumn)
    {
        Votes inputs = new();
        Votes?[] others =
        [
            .. table.Headings.Select(
                (_, column) => numeric.Contains(column) || column == idColumn ? null : new Votes()
            ),
        ];
        bool plain = table.Reading.Separator == ',' || table.Reading.IsJson;
        foreach (
            Row row in table
                .Rows(_ => { })
                .Where(row => row.Fault is null)
                .TakeWhile(_ => Math.Abs(inputs.Points - inputs.Commas) < Enough)
        )
        {
            foreach (int column in numeric)
            {
                inputs.Count(row, column, plain);
            }

            for (int column = 0; column < others.Length && inputs.Points + inputs.Commas == 0; column++)
            {
                others[column] = others[column] is { } votes && votes.Count(row, column, plain) ? votes : null;
            }
        }

        return inputs.Points + inputs.Commas > 0 ? ByInputs(inputs, plain) : ByOthers(table, inputs, others, plain);
    }

    /// <summary>The number, or else the cause and the cure.</summary>
    public Cell? Read(string text, out string problem)
    {
        problem = "";
        if (Mark is { } mark && IsSure && NumberText.Parse(text, mark) is { } usual)
        {
            return usual;
        }

        (Cell? point, Cell? comma) = (NumberText.Parse(text, '.'), NumberText.Parse(text, ','));
        switch (point, comma)
        {
            case (null, null):
                problem = "is not a number";
                return null;
            case ({ } one, { } other)
                when one.Number == other.Number || (PointIsPlain && text.Contains('.', StringComparison.Ordinal)):
                return point;
            case ({ }, { }) when Preferred is not null && !text.Contains('.', StringComparison.Ordinal):
                return Preferred == '.' ? point : comma;
            case ({ } one, { } other):
                problem =
                    $"could be {one.Text} or {other.Text}; "
                    + (
                        Preferred is null
                            ? $"write it without grouping, or {Cure}"
                            : $"write {one.Text.Replace('.', ',')} or {other.Text}"
                    );
                return null;
            case (null, _) when Mark == '.':
            case (_, null) when Mark == ',':
                problem =
                    $"does not fit the decimal {(Mark == '.' ? "point" : "comma")} of the other numbers; correct it, or {Cure}";
                return null;
            default:
                return point ?? comma;
        }
    }

    private static NumberConvention ByInputs(Votes votes, bool plain) =>
        votes.Points == votes.Commas
            ? throw new UsageException(
                $"the numbers mix decimal marks, as in {votes.FirstPoint} and {votes.FirstComma}; correct one kind, or {Cure}"
            )
            : new(
                votes.Points > votes.Commas ? '.' : ',',
                Math.Max(votes.Points, votes.Commas) >= Majority * Math.Min(votes.Points, votes.Commas),
                plain && votes.Points > votes.Commas
            );

    /// <summary>
    /// Other columns must be unanimous, since a result file mixes its own numbers with columns that are as they came. They must
    /// also suit the separator: among semicolons, 12.2023 is likelier a date, and among commas, "38,40" a list.
    /// </summary>
    private static NumberConvention ByOthers(Table table, Votes inputs, Votes?[] others, bool plain)
    {
        (int point, int comma) = (
            Array.FindIndex(others, votes => votes?.Points > 0),
            Array.FindIndex(others, votes => votes?.Commas > 0)
        );
        return (point, comma, table.Reading.Separator) switch
        {
            (>= 0, < 0, not ';') => Inferred('.', "point", point, others[point]?.FirstPoint),
            (< 0, >= 0, _) when !plain => Inferred(',', "comma", comma, others[comma]?.FirstComma),
            _ when inputs.FirstDoubtful is { } doubtful => throw new UsageException(
                $"{doubtful} could have a decimal mark or grouped thousands, and nothing else in the file settles it; {Cure}"
            ),
            _ => new(null, false, plain),
        };

        NumberConvention Inferred(char mark, string name, int column, string? evidence) =>
            Told(mark) with
            {
                Inference = inputs.FirstDoubtful is { } doubtful
                    ? $"{doubtful} is read with a decimal {name} because of {evidence} in column {Display.Quoted(table.Headings[column])}; if that is wrong, {Cure}"
                    : null,
            };
    }

    private sealed class Votes
    {
        public long Points { get; private set; }

        public long Commas { get; private set; }

        public string? FirstPoint { get; private set; }

        public string? FirstComma { get; private set; }

        public string? FirstDoubtful { get; private set; }

        /// <summary>False if the cell is text that is no number.</summary>
        public bool Count(Row row, int column, bool pointIsPlain)
        {
            Cell cell = row[column];
            if (cell.Kind != CellKind.Text || !cell.Text.AsSpan().ContainsAny('.', ','))
            {
                return cell.Kind != CellKind.Text || cell.IsBlank || NumberText.Parse(cell.Text, '.') is not null;
            }

            switch (NumberText.Parse(cell.Text, '.'), NumberText.Parse(cell.Text, ','))
            {
                case (null, null):
                    return false;
                case (_, null):
                    (Points, FirstPoint) = (Points + 1, FirstPoint ?? Place());
                    break;
                case (null, _):
                    (Commas, FirstComma) = (Commas + 1, FirstComma ?? Place());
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
