using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace PaymentFunctional.Cli;

/// <summary>
/// The parser takes a mistyped flag for a file or for another flag's value, or leaves it over, so each is looked at
/// here.
/// </summary>
internal static class Syntax
{
    public static void Check(ParseResult parsed)
    {
        string? problem = MissingValue(parsed) ?? Stray(parsed) ?? OtherError(parsed);
        if (problem is not null && parsed.Action is not HelpAction)
        {
            throw new UsageException($"{problem} {PathOf(parsed.CommandResult.Command)} --help");
        }
    }

    /// <summary>What is typed to run a command.</summary>
    public static string PathOf(Command command)
    {
        IEnumerable<Symbol> words = command.Parents.Append(command).Where(one => one is not RootCommand);
        return string.Join(' ', words.Select(one => one.Name).Prepend("payterms"));
    }

    private static string? MissingValue(ParseResult parsed)
    {
        HashSet<string> flags = [.. parsed.CommandResult.Command.Options.Select(option => option.Name)];
        OptionResult? starved = parsed
            .CommandResult.Children.OfType<OptionResult>()
            .FirstOrDefault(option => option.Tokens.Any(token => flags.Contains(token.Value.Split('=')[0])));
        return starved is null ? null : $"{starved.Option.Name} needs a value, but another flag follows it; see";
    }

    private static string? Stray(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] strays =
        [
            .. parsed.CommandResult.Tokens.Select(token => token.Value).Where(Setting.IsFlag),
            .. parsed.UnmatchedTokens,
        ];
        if ((Array.Find(strays, Setting.IsFlag) ?? strays.FirstOrDefault()) is not { } stray)
        {
            return null;
        }

        IEnumerable<Symbol> known = Setting.IsFlag(stray) ? command.Options : command.Subcommands;
        return Headings.Nearest(stray.Split('=')[0], known.Select(symbol => symbol.Name)) is { } nearest
            ? $"{stray} is not known here; did you mean {nearest}? See"
            : $"{Display.Quoted(stray)} is one word too many; put quotes around a value that has spaces, or see";
    }

    private static string? OtherError(ParseResult parsed) =>
        (parsed.Errors, parsed.CommandResult.Command.Subcommands) switch
        {
            ([], _) => null,
            ([var first, ..], []) => $"{first.Message.TrimEnd('.')}; see",
            (_, var commands) => $"name a command: {string.Join(", ", commands.Select(command => command.Name))}; see",
        };
}
