using System.CommandLine;
using System.CommandLine.Parsing;

namespace PaymentFunctional.Cli;

/// <summary>
/// Flags that are kept in a file. Typed flags win, and a command passes over those of other commands.
/// </summary>
internal static class Settings
{
    public static readonly Flag Flag = new(
        "--settings",
        "file",
        "Read flags from a file, one a line as they would be typed, with # comments. Typed flags win."
    );

    /// <summary>Flags whose value starts with the name of an input.</summary>
    private static readonly string[] Keyed = ["--column", "--set", "--range", "--vary"];

    /// <summary>Flags whose value starts with a heading. Those of different headings add up.</summary>
    private static readonly string[] Added = ["--where", "--control"];

    /// <summary>The settings to add to what was typed.</summary>
    public static Setting[] For(ParseResult typed, CommandSpec spec, CommandSpec[] all)
    {
        (string Name, string? Value)[] given =
        [
            .. from option in typed.CommandResult.Children.OfType<OptionResult>()
            where !option.Implicit
            from token in option.Tokens.DefaultIfEmpty()
            select (option.Option.Name, token?.Value),
        ];
        Setting[] saved = [.. given.Where(one => one.Name == Flag.Name).SelectMany(one => Setting.In(one.Value!))];
        if (saved is [])
        {
            return [];
        }

        HashSet<string> decided = [.. given.SelectMany(one => Subjects(one.Name, one.Value, spec))];
        Array.ForEach(saved, setting => Check(setting, all));
        return [.. saved.Where(Counts)];

        bool Counts(Setting setting) =>
            Suits(setting, spec) && !decided.Contains(Subjects(setting.Name, setting.Value, spec)[0]);
    }

    private static void Check(Setting setting, CommandSpec[] all)
    {
        Flag[] known = [.. all.SelectMany(spec => spec.AllFlags).Where(flag => flag != Flag)];
        string? nearest = Headings.Nearest(setting.Name, known.Select(flag => flag.Name));
        string? problem = Array.Find(known, flag => flag.Name == setting.Name) switch
        {
            _ when setting.Name == Flag.Name => "cannot be kept in a settings file; type it, once for each file",
            _ when setting.HasOpenQuote => "has a quote that is not closed; close it",
            null => $"is not a flag that can be kept here; did you mean {nearest}?",
            { Value: null } when setting.Value is not null => "takes no value; remove it",
            { Value: not null } when setting.Value is null => "needs a value; add one",
            { Value: "number" or "rate" }
                when !setting.HasNumber && known.All(flag => flag.Name != setting.Name || flag.Value != "list") =>
                $"has {Display.Quoted(setting.Value!)}, which is not a number; correct it",
            _ when Keyed.Contains(setting.Name) && !all.Any(spec => Knows(spec, setting)) =>
                $"names {Display.Quoted(InputOf(setting.Value))}, which is not an input of any command; "
                    + "check its spelling",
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

    private static string? OtherMenu(string name)
    {
        string[] menus = [Input.AllowedPaymentDays.Name, Input.AllowedPaymentTerms.Name];
        int at = Array.FindIndex(menus, menu => Headings.Key(menu) == Headings.Key(name));
        return at < 0 ? null : menus[1 - at];
    }

    private static string InputOf(string? value) => (value ?? "").Split('=')[0];

    private static Field? FieldOf(string name, CommandSpec spec) =>
        spec
            .Inputs.Concat(spec.ColumnsOnly)
            .Concat(spec.Sometimes?.Fields ?? [])
            .FirstOrDefault(field => Headings.Key(field.Name) == Headings.Key(name));

    /// <summary>
    /// What a flag decides, and then what else it rules out: an input's value is one subject, by flag or by --set, in
    /// either form.
    /// </summary>
    private static string[] Subjects(string name, string? value, CommandSpec spec)
    {
        if (Added.Contains(name))
        {
            return [$"{name} {Headings.Key(InputOf(value).TrimEnd('!'))}"];
        }

        string subject = Keyed.Contains(name) ? InputOf(value) : name;
        string kind = Keyed.Contains(name) && name != "--set" ? name : "";
        return
        [
            .. new[] { subject, FieldOf(subject, spec)?.OtherForm ?? OtherMenu(subject) }
                .OfType<string>()
                .Select(input => kind + Headings.Key(input)),
        ];
    }
}
