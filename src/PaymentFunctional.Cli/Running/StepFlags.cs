namespace PaymentFunctional.Cli;

/// <summary>The flags that change a table's rows before a command reads them, in the order in which they work.</summary>
internal static class StepFlags
{
    public static readonly Flag FillDown = new(
        "--fill-down",
        "heading",
        "An empty cell of this column repeats the one above. Repeatable."
    );

    public static readonly Flag Join = new(
        "--join",
        "file",
        "Add the columns of this file, such as costs, to each row that has its key. Repeatable."
    );

    public static readonly Flag On = new(
        "--on",
        "heading[=theirs]",
        "The key of the --join before it, and its heading in that file if it is another. The default is the id."
    );

    public static readonly Flag Recode = new(
        "--recode",
        "name=from:to",
        "Read one value of a column as another, such as defaulted=2:yes. Repeatable."
    );

    public static readonly Flag Where = new(
        "--where",
        "heading=value",
        "Keep only the rows with this value, or with != those without it. <, <=, > and >= compare numbers and dates. Repeatable."
    );

    public static readonly Flag Scale = new(
        "--scale",
        "input=factor",
        "Multiply an input's column, such as discount=0.01 for percent or payment_days=30 for months. Repeatable."
    );

    public static Flag[] All => [FillDown, Join, On, Recode, Where, Scale];

    public static Condition ConditionOf(string text) =>
        Condition.Parse(text)
        ?? throw new UsageException(
            $"--where {text} must be HEADING=VALUE or HEADING!=VALUE, such as --where Status=Active, "
                + "or a comparison in quotes, such as --where \"date>=2024-01-01\"",
            $"--where {text}"
        );

    /// <summary>The old value may hold a colon, so the last one counts.</summary>
    public static Recoding RecodingOf(string text) =>
        text.Split('=', 2) is [[_, ..] name, var values] && values.LastIndexOf(':') is >= 0 and int colon
            ? new(name, values[..colon], values[(colon + 1)..])
            : throw new UsageException(
                $"--recode {text} must be NAME=FROM:TO, such as --recode defaulted=2:yes",
                $"--recode {text.Split('=')[0]}"
            );

    public static double FactorOf(string name, string text, char? decimalMark)
    {
        Field factor = new(name, FieldKind.Coefficient) { Description = "a factor", Example = "0.01" };
        return InputValue.OfFlag(factor, text, decimalMark, $"--scale {name}") is not 0 and double number
            ? number
            : throw new UsageException($"--scale {name}=0 would leave nothing; give another factor", $"--scale {name}");
    }

    /// <summary>Each --on belongs to the --join before it, or to the only one.</summary>
    /// <param name="typed">The values of both flags, in the order in which they were given.</param>
    /// <param name="terminal">Has standard input.</param>
    public static JoinRequest[] JoinsOf(IReadOnlyList<(Flag Flag, string Value)> typed, Terminal terminal)
    {
        (string Path, List<JoinKey> Keys)[] joins =
        [
            .. typed.Where(one => one.Flag == Join).Select(one => (one.Value, new List<JoinKey>())),
        ];
        int latest = -1;
        foreach ((Flag flag, string value) in typed)
        {
            if (flag == Join)
            {
                latest++;
                continue;
            }

            if (latest < 0 && joins.Length != 1)
            {
                throw new UsageException($"--on {value} belongs to no file; put it after its --join FILE", On.Name);
            }

            string[] headings = value.Split('=', 2);
            joins[Math.Max(0, latest)].Keys.Add(new(headings[0], headings.ElementAtOrDefault(1)));
        }

        return Array.ConvertAll(joins, join => new JoinRequest(InputPaths.SourceOf(join.Path, terminal), join.Keys));
    }
}
