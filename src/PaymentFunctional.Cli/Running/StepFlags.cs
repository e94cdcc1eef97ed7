namespace PaymentFunctional.Cli;

/// <summary>Reads the values of <see cref="TableOptions.Steps"/>.</summary>
internal static class StepFlags
{
    public static Condition ConditionOf(string text) =>
        Condition.Parse(text)
        ?? throw new UsageException(
            $"--where {text} must be HEADING=VALUE or HEADING!=VALUE, such as --where Status=Active, "
                + "or a comparison in quotes, such as --where \"date>=2024-01-01\"",
            TableOptions.Where.For(text)
        );

    /// <summary>The old value may hold a colon, so the last one counts.</summary>
    public static Recoding RecodingOf(string text) =>
        text.Split('=', 2) is [[_, ..] name, var values] && values.LastIndexOf(':') is >= 0 and int colon
            ? new(name, values[..colon], values[(colon + 1)..])
            : throw new UsageException(
                $"--recode {text} must be NAME=FROM:TO, such as --recode defaulted=2:yes",
                TableOptions.Recode.For(text.Split('=')[0])
            );

    public static double FactorOf(string name, string text, char? decimalMark)
    {
        Field factor = new(name, FieldKind.Coefficient) { Description = "a factor", Example = "0.01" };
        return InputValue.OfFlag(factor, text, decimalMark, TableOptions.Scale.For(name)) is not 0 and double number
            ? number
            : throw new UsageException(
                $"--scale {name}=0 would leave nothing; give another factor",
                TableOptions.Scale.For(name)
            );
    }

    /// <summary>Each --on belongs to the --join before it, or to the only one.</summary>
    /// <param name="typed">The values of both flags, in the order in which they were given.</param>
    /// <param name="files">Opens their files.</param>
    public static JoinRequest[] JoinsOf(IReadOnlyList<(JobOption Flag, string Value)> typed, InputFiles files)
    {
        (string Path, List<JoinKey> Keys)[] joins =
        [
            .. typed.Where(one => one.Flag == TableOptions.Join).Select(one => (one.Value, new List<JoinKey>())),
        ];
        int latest = -1;
        foreach ((JobOption flag, string value) in typed)
        {
            if (flag == TableOptions.Join)
            {
                latest++;
                continue;
            }

            if (latest < 0 && joins.Length != 1)
            {
                throw new UsageException(
                    $"--on {value} belongs to no file; put it after its --join FILE",
                    TableOptions.On
                );
            }

            string[] headings = value.Split('=', 2);
            joins[Math.Max(0, latest)].Keys.Add(new(headings[0], headings.ElementAtOrDefault(1)));
        }

        return Array.ConvertAll(joins, join => new JoinRequest(files.SourceOf(join.Path), join.Keys));
    }
}
