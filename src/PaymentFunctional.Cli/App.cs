using System.CommandLine;
using System.CommandLine.Help;

namespace PaymentFunctional.Cli;

/// <summary>The commands, and the one place where a failure becomes a message and an exit code.</summary>
internal static class App
{
    private static CommandSpec[] Fits => [FitCommands.Demand, FitCommands.Defaults];

    public static CommandSpec[] Specs =>
        [
            TemplateCommand.Spec,
            JobCommands.Solve,
            JobCommands.Plan,
            JobCommands.Credit,
            JobCommands.Report,
            JobCommands.Trial,
            ApplyCommand.Spec,
            ReviewCommand.Spec,
            JobCommands.BreakEven,
            JobCommands.Sweep,
            JobCommands.Evaluate,
            JobCommands.Audit,
            JobCommands.Check,
            PaperCommand.Spec,
            .. Fits,
        ];

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            return Dispatch(args, terminal);
        }
        catch (OperationCanceledException)
        {
            // Whoever was reading the output has all that they wanted.
            return ExitCode.Answered;
        }
        catch (Exception failure)
        {
            Array.ForEach(Explain(failure), line => terminal.Say($"error: {line}"));
            return ExitCode.Unusable;
        }
    }

    private static int Dispatch(string[] args, Terminal terminal)
    {
        ParseResult parsed = Parse(args);
        Syntax.Check(parsed);
        using StreamWriter help = Utf8Text.WriterOver(terminal.Output);
        if (Array.Find(Specs, spec => spec.Name == parsed.CommandResult.Command.Name) is not { } spec)
        {
            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = help });
        }

        if (parsed.Action is HelpAction)
        {
            Help.Write(spec, Syntax.PathOf(parsed.CommandResult.Command), help);
            return ExitCode.Answered;
        }

        Setting[] saved = Settings.For(parsed, spec, Specs);
        foreach (Notice warning in saved.Select(setting => setting.Warning).OfType<Notice>())
        {
            terminal.Say(warning);
        }

        if (saved is not [])
        {
            parsed = Parse([.. args, .. saved.SelectMany(setting => setting.Words)]);
            Syntax.Check(parsed);
        }

        try
        {
            using Transcript transcript = new();
            Call call = new(spec, parsed, terminal, transcript);
            Verdict verdict = call.Arguments.Value(RunRecord.Option) is { } path
                ? new Recording(path, call).Of(spec.Run)
                : spec.Run(call);
            return verdict == Verdict.Answered ? ExitCode.Answered : ExitCode.FoundSomething;
        }
        catch (UsageException error) when (Array.FindLast(saved, setting => setting.Caused(error)) is { } setting)
        {
            throw new UsageException($"{error.Message} ({setting.Name} is in {setting.Place})");
        }
    }

    private static ParseResult Parse(string[] args)
    {
        Command fit = new("fit", "Estimate inputs from your own order lines and ledger.");
        RootCommand root = new(
            "The price, payment term (advance, cash or credit) and order cycle that earn most. "
                + "To start: payterms template --output catalogue.xlsx"
        );
        foreach (CommandSpec spec in Specs)
        {
            Command command = new(spec.Name, spec.Description);
            (Fits.Contains(spec) ? fit : root).Add(command);
            if (args.Contains(spec.Name))
            {
                spec.Fill(command);
            }
        }

        root.Add(fit);
        return root.Parse(args, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
    }

    private static string[] Explain(Exception failure) =>
        failure switch
        {
            UsageException => failure.Message.Split('\n'),
            AggregateException { InnerException: { } first } => Explain(first),
            OutOfMemoryException =>
            [
                "there is not enough memory; raise its limit, or give fewer rows at a time. No output file was changed.",
            ],

            // That is how the runtime reports a write past a limit on the size of files.
            ArgumentOutOfRangeException when failure.Message.Contains("file system", StringComparison.Ordinal) =>
            [
                "a file grew past the size that this system allows; raise that limit, or give fewer rows at a time. "
                    + "No output file was changed.",
            ],
            IOException or UnauthorizedAccessException =>
            [
                $"{failure.Message.TrimEnd('.')}; "
                    + "check the disk's free space and your permissions. No output file was changed.",
            ],
            _ =>
            [
                $"payterms met a fault of its own ({failure.GetType().Name}: "
                    + $"{failure.Message}); please report it, with the command and the file",
            ],
        };
}
