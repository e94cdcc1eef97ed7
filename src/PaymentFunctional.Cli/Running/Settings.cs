using System.CommandLine;
using System.CommandLine.Parsing;

namespace PaymentFunctional.Cli;

/// <summary>
/// Flags that are kept in a file. Typed flags win, and a command passes over those of other commands.
/// </summary>
internal static class Settings
{
    public static readonly JobOption Flag = new(
        "settings",
        "file",
        "Read flags from a file, one a line as they would be typed, with # comments. Typed flags win."
    );

    /// <summary>The settings to add to what was typed.</summary>
    public static Setting[] For(ParseResult parsed, CommandSpec spec, CommandSpec[] all)
    {
        Setting[] typed =
        [
            .. from option in parsed.CommandResult.Children.OfType<OptionResult>()
            where !option.Implicit
            from token in option.Tokens.DefaultIfEmpty()
            select new Setting(Place: null, option.Option.Name, token?.Value),
        ];
        Setting[] saved = [.. typed.Where(one => one.Name == Flag.Flag).SelectMany(one => In(one.Value!))];
        Array.ForEach(saved, setting => Check(setting, all));
        return
        [
            .. saved
                .Where(setting => Suits(setting, spec) && !RecodesAnothers(setting, spec, all))
                .SelectMany(WhatIsLeft),
        ];

        IEnumerable<Setting> WhatIsLeft(Setting setting)
        {
            Setting[] winners = Array.FindAll(typed, one => Overrules(one, setting, spec));
            if (winners is [])
            {
                return [setting];
            }

            // A typed value takes the place of a saved --set, and so overrules the file's column as that did.
            bool passesOn =
                setting.Name == "--set" && winners.All(one => spec.Inputs.Any(field => field.Option.Flag == one.Name));
            return passesOn
                ? winners.Select(one => one with { Name = "--set", Value = $"{one.Name[2..]}={one.Value}" })
                : [];
        }
    }

    private static IEnumerable<Setting> In(string path) =>
        File.Exists(path)
            ? Setting.In(Source.InMemory(path, File.ReadAllBytes(path)))
            : throw new UsageException($"there is no settings file {Display.Quoted(path)}; check its name and folder");

    private static bool Overrules(Setting typed, Setting saved, CommandSpec spec) =>
        (typed.Name, saved.Name) switch
        {
            ("--output", "--format") => Output.Clash(spec, typed.Value, saved.Value),
            ("--format", "--output") => Output.Clash(spec, saved.Value, typed.Value),
            ("--join", "--on") => true,
            ("--column", "--set") => Overrules(typed with { Name = "--set" }, saved, spec),
            _ when spec.Flags.Any(flag => AreRivals(flag, typed, saved) || AreRivals(flag, saved, typed)) => true,
            _ => Subjects(typed, spec).Contains(Subjects(saved, spec)[0]),
        };

    private static bool AreRivals(JobOption option, Setting one, Setting other) =>
        one.Name == option.Flag && other.Name == option.Rival?.Flag;

    private static void Check(Setting setting, CommandSpec[] all)
    {
        JobOption[] known = [.. all.SelectMany(spec => spec.AllFlags).Where(flag => flag != Flag)];
        string? nearest = Headings.Nearest(setting.Name, known.Select(flag => flag.Flag));
        string? problem = Array.Find(known, flag => flag.Flag == setting.Name) switch
        {
            _ when setting.Name == Flag.Flag => "cannot be kept in a settings file; type it, once for each file",
            _ when setting.HasOpenQuote => "has a quote that is not closed; close it",
            null => $"is not a flag that can be kept here; did you mean {nearest}?",
            { Value: null } when setting.Value is not null => "takes no value; remove it",
            { Value: not null } when setting.Value is null => "needs a value; add one",
            { Value: "number" or "rate" }
                when !setting.HasNumber && known.All(flag => flag.Flag != setting.Name || flag.Value != "list") =>
                $"has {Display.Quoted(setting.Value!)}, which is not a number; correct it",
            _ when all.Any(spec => KeyOf(setting, spec) == OptionKey.Input) && !all.Any(spec => Knows(spec, setting)) =>
                $"names {Display.Quoted(setting.Subject)}, which is not an input of any command; "
                    + "check its spelling",
            _ => null,
        };
        if (problem is not null)
        {
            throw new UsageException($"{setting.Place}: {setting.Name} {problem}");
        }
    }

    private static OptionKey KeyOf(Setting setting, CommandSpec spec) =>
        spec.Flags.Concat(spec.Reading).FirstOrDefault(flag => flag.Flag == setting.Name)?.Key ?? OptionKey.None;

    private static bool Suits(Setting setting, CommandSpec spec) =>
        spec.AllFlags.Any(flag => flag.Flag == setting.Name)
        && (KeyOf(setting, spec) != OptionKey.Input || Knows(spec, setting));

    /// <summary>--recode may name a heading too, so it is passed over only if it names another command's input.</summary>
    private static bool RecodesAnothers(Setting setting, CommandSpec spec, CommandSpec[] all) =>
        setting.Name == TableOptions.Recode.Flag
        && !Knows(spec, setting)
        && all.Any(other => FieldOf(setting.Subject, other)?.Name == setting.Subject);

    private static bool Knows(CommandSpec spec, Setting setting) =>
        FieldOf(setting.Subject, spec) is not null
        || (setting.Name == "--vary" && setting.Subject == Input.PaymentDays.Name);

    private static string? OtherMenu(string name)
    {
        string[] menus = [Input.AllowedPaymentDays.Name, Input.AllowedPaymentTerms.Name];
        int at = Array.FindIndex(menus, menu => Headings.Key(menu) == Headings.Key(name));
        return at < 0 ? null : menus[1 - at];
    }

    private static Field? FieldOf(string name, CommandSpec spec) =>
        spec
            .Inputs.Concat(spec.ColumnsOnly)
            .Concat(spec.Sometimes?.Fields ?? [])
            .FirstOrDefault(field => Headings.Key(field.Name) == Headings.Key(name));

    /// <summary>
    /// What a flag decides, and then what else it rules out: an input's value is one subject, by flag or by --set, in
    /// either form.
    /// </summary>
    private static string[] Subjects(Setting setting, CommandSpec spec)
    {
        string name = setting.Name;
        OptionKey key = KeyOf(setting, spec);
        if (key == OptionKey.Heading)
        {
            return [$"{name} {Headings.Key(setting.Subject)}"];
        }

        string subject = key == OptionKey.Input ? setting.Subject : name;
        string kind = key == OptionKey.Input && name != "--set" ? name : "";
        return
        [
            .. new[] { subject, FieldOf(subject, spec)?.OtherForm ?? OtherMenu(subject) }
                .OfType<string>()
                .Select(input => kind + Headings.Key(input)),
        ];
    }
}
