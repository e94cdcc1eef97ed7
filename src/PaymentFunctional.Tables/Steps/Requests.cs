namespace PaymentFunctional.Tables;

public enum Relation
{
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

/// <summary>A condition on a row: that a column has a value, has not, or lies on one side of a number or a date.</summary>
public sealed record Condition(string Heading, Relation Relation, string Value)
{
    internal bool IsComparison => Relation is not (Relation.Equal or Relation.Unequal);

    /// <summary>Reads text such as Range=Tea or date&gt;=2024-01-01; null if it is no condition.</summary>
    public static Condition? Parse(string text) =>
        (text.Split('=', 2), text.Split('<', 2), text.Split('>', 2)) switch
        {
            ([[.. var heading, '!'], var value], _, _) => new(heading, Relation.Unequal, value),
            ([[_, .., '<'] left, var value], _, _) => new(left[..^1].Trim(), Relation.AtMost, value),
            ([[_, .., '>'] left, var value], _, _) => new(left[..^1].Trim(), Relation.AtLeast, value),
            ([[_, ..] heading, var value], _, _) => new(heading, Relation.Equal, value),
            (_, [[_, ..] heading, var value], _) => new(heading.Trim(), Relation.Less, value),
            (_, _, [[_, ..] heading, var value]) => new(heading.Trim(), Relation.Greater, value),
            _ => null,
        };
}

/// <summary>One value of a column, named by its heading or its field, and the value to read in its place.</summary>
public sealed record Recoding(string Heading, string From, string To);

/// <summary>A column that rows are matched by, and its heading in the joined file if that is another.</summary>
public sealed record JoinKey(string Ours, string? Theirs);

/// <summary>A file whose columns are added to each row. Without keys, rows are matched by their label.</summary>
public sealed record JoinRequest(Source Source, IReadOnlyList<JoinKey> Keys)
{
    /// <summary>What one of its columns is called once it is joined. A heading that is taken gets the file's name in front.</summary>
    public string Distinguished(string heading, IReadOnlyList<string> taken) =>
        Headings.Matching(taken, heading) is []
            ? heading
            : $"{Path.GetFileNameWithoutExtension(Source.Name)}.{heading}";
}
