using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace PaymentFunctional.Cli;

/// <summary>
/// Flags that are kept in a file. Typed flags win, and a command passes over those of other commands.
/// </summary>
internal static partial class Settings
{
    public static readonly Flag Flag = new(
        "--settings",
        "file",
        "Read flags from a file, one a line as they would be typed, with # comments. Typed flags win."
    );

    /// <summary>Flags whose value starts with the name of an input.</summary>
    private static readonly string[] Keyed = ["--column", "--set", "--range", "--vary"];

    /// <summary>Flags whose values add up.</summary>
    private static readonly string[] Added = ["--where", "--control"];

    /// <summary>The words to add to those that were typed.</summary>
    public static string[] Words(ParseResult typed, CommandSpec spec, CommandSpec[] all)
    {
        (string Name, string? Value)[] given =
        [
            .. from option in typed.CommandResult.Children.OfType<OptionResult>()
            where !option.Implicit
            from token in option.Tokens.DefaultIfEmpty()
            select (option.Option.Name, token?.Value),
        ];
        Setting[] saved = [.. given.Where(one => one.Name == Flag.Name).SelectMany(one => Read(one.Value!))];
        if (saved is [])
        {
            return [];
        }

        HashSet<string> decided = [.. given.SelectMany(one => Subjects(one.Name, one.Value, spec))];
        Array.ForEach(saved, setting => Check(setting, all));
        return
        [
            .. saved
                .Where(setting =>
                    Suits(setting, spec) && !decided.Contains(Subjects(setting.Name, setting.Value, spec)[0])
                )
                .SelectMany(setting => new[] { setting.Name, setting.Value })
                .OfType<string>(),
        ];
    }

    private static IEnumerable<Setting> Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new UsageException($"there is no settings file {Display.Quoted(path)}; check its name and folder");
        }

        foreach ((int at, string line) in TextFile.Lines(path).Index())
        {
            List<Setting> settings = [];
            foreach (
                string typed in Word()
                    .Matches(line)
                    .Select(word => word.Value)
                    .TakeWhile(word => word[0] != '#')
                    .Where(word => word != "\\")
            )
            {
                string word = Quoted().Replace(typed, "$1");
                if (Syntax.IsFlag(typed) || settings is [])
                {
                    settings.Add(
                        new($"{path}, line {at + 1}", word.Split('=')[0], word.Split('=', 2).ElementAtOrDefault(1))
                    );
                }
                else
                {
                    settings[^1] = settings[^1] with { Value = $"{settings[^1].Value} {word}".TrimStart() };
                }
            }

            foreach (Setting setting in settings)
            {
                yield return setting;
            }
        }
    }

    private static void Check(Setting setting, CommandSpec[] all)
    {
        Flag[] known = [.. all.SelectMany(spec => spec.AllFlags).Where(flag => flag != Flag)];
        string? problem = Array.Find(known, flag => flag.Name == setting.Name) switch
        {
            null =>
                $"is not a flag that can be kept here; did you mean {Headings.Nearest(setting.Name, known.Select(flag => flag.Name))}?",
            { Value: null } when setting.Value is not null => "takes no value; remove it",
            { Value: not null } when setting.Value is null => "needs a value; add one",
            _ when Keyed.Contains(setting.Name) && !all.Any(spec => Knows(spec, setting)) =>
                $"names {Display.Quoted(InputOf(setting.Value))}, which is not an input of any command; check its spelling",
            _ => null,
        };
        if (problem is not null)
        {
            throw new UsageException($"{setting.Place}: {setting.Name} {problem}");
        }
    }

    private static bool Suits(Setting setting, CommandSpec spec) =>
        spec.AllFlags.Any(flag => flag.Name == setting.Name) && (!Keyed.Contains(setting.Name) || Knows(spec, setting));

    private static bool Knows(CommandSpec spec, Setting setting) =>
        FieldOf(InputOf(setting.Value), spec) is not null
        || (setting.Name == "--vary" && InputOf(setting.Value) == Input.PaymentDays.Name);

    private static string InputOf(string? value) => (value ?? "").Split('=')[0];

    private static Field? FieldOf(string name, CommandSpec spec) =>
        spec
            .Inputs.Concat(spec.ColumnsOnly)
            .Concat(spec.SometimesColumns)
            .FirstOrDefault(field => Headings.Key(field.Name) == Headings.Key(name));

    /// <summary>
    /// What a flag decides, and then what else it rules out: an input's value is one subject, by flag or by --set, in
    /// either form.
    /// </summary>
    private static string[] Subjects(string name, string? value, CommandSpec spec)
    {
        if (Added.Contains(name))
        {
            return [$"{name} {value}"];
        }

        string subject = Keyed.Contains(name) ? InputOf(value) : name;
        string kind = Keyed.Contains(name) && name != "--set" ? name : "";
        return
        [
            .. new[] { subject, FieldOf(subject, spec)?.OtherForm }
                .OfType<string>()
                .Select(input => kind + Headings.Key(input)),
        ];
    }

    [GeneratedRegex("""(?:"[^"]*"|(?<=^|[\s=])'[^']*'|\S)+""")]
    private static partial Regex Word();

    [GeneratedRegex("""(?:"(?<1>[^"]*)"|(?<=^|=)'(?<1>[^']*)')""")]
    private static partial Regex Quoted();

    private sealed record Setting(string Place, string Name, string? Value);
}
