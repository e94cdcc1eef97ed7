namespace PaymentFunctional.Tables;

/// <summary>
/// A file's decimal mark, and the reading of its numbers under it. Nothing is guessed: 1,250 alone has no value.
/// </summary>
/// <param name="Mark">'.' or ','; null if nothing shows it.</param>
/// <param name="IsSure">Whether the evidence is strong enough to read text that is a number under both marks.</param>
/// <param name="PointIsPlain">Whether 1.250 is known to be a program's way to write one and a quarter.</param>
public sealed record NumberConvention(char? Mark, bool IsSure, bool PointIsPlain)
{
    /// <summary>For a row's note, which is kept as text and must do for every shell.</summary>
    private const string CureInANote = "set the decimal mark (--decimal point or comma)";

    internal static Mention Cure => TableOptions.DecimalMark.Give("point or comma");

    internal bool PointIsDecimal => PointIsPlain || (Mark == '.' && IsSure);

    /// <summary>The mark and the other column that showed it, where the file's separator does not bear that out.</summary>
    internal string? InferredFrom { get; init; }

    private char? Preferred { get; init; }

    /// <summary>The number, or else the cause and the cure.</summary>
    public Cell? Read(string text, out string problem)
    {
        problem = "";
        if (Mark is { } mark && IsSure && NumberText.Parse(text, mark) is { } usual)
        {
            return usual;
        }

        Cell? point = NumberText.Parse(text, '.');
        Cell? comma = NumberText.Parse(text, ',');
        bool hasPoint = text.Contains('.', StringComparison.Ordinal);
        switch (point, comma)
        {
            case (null, null):
                problem = "is not a number";
                return null;
            case ({ } one, { } other) when one.Number == other.Number || (PointIsPlain && hasPoint):
                return point;
            case ({ }, { }) when Preferred is not null && !hasPoint:
                return Preferred == '.' ? point : comma;
            case ({ } one, { } other):
                string cure = Preferred is null
                    ? $"write it without grouping, or {CureInANote}"
                    : $"write {one.Text.Replace('.', ',')} or {other.Text}";
                problem = $"could be {one.Text} or {other.Text}; {cure}";
                return null;
            case (null, _) when Mark == '.':
            case (_, null) when Mark == ',':
                string name = Mark == '.' ? "point" : "comma";
                problem = $"does not fit the decimal {name} of the other numbers; correct it, or {CureInANote}";
                return null;
            default:
                return point ?? comma;
        }
    }

    internal static NumberConvention Told(char mark) => new(mark, true, mark == '.');

    /// <summary>A flag stands by itself, so it may use either mark where that leaves no doubt.</summary>
    internal static NumberConvention OfFlags(char? told) => new(null, false, told != ',') { Preferred = told };
}
