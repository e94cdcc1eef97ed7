using System.CommandLine;

namespace PaymentFunctional.Cli;

/// <summary>The commands, and the one place where a failure becomes a message and an exit code.</summary>
internal static class App
{
    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            ParseResult parsed = Commands(terminal)
                .Parse(args, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
            Syntax.Check(parsed);
            using StreamWriter help = Utf8Text.WriterOver(terminal.Output);
            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = help });
        }
        catch (OperationCanceledException)
        {
            // Whoever was reading the output has all that they wanted.
            return ExitCode.Answered;
        }
        catch (Exception failure)
        {
            string[] lines = failure switch
            {
                UsageException => failure.Message.Split('\n'),
                IOException or UnauthorizedAccessException =>
                [
                    $"{failure.Message.TrimEnd('.')}; check the disk's free space and your permissions. No output file was changed.",
                ],
                _ =>
                [
                    $"payterms met a fault of its own ({failure.GetType().Name}: {failure.Message}); please report it, with the command and the file",
                ],
            };
            Array.ForEach(lines, line => terminal.Say($"error: {line}"));
            return ExitCode.Unusable;
        }
    }

    private static RootCommand Commands(Terminal terminal) =>
        new("The price, payment term (advance, cash or credit) and order cycle that earn most, for each product.")
        {
            SolveCommand.Spec.Build(terminal),
            PlanCommand.Spec.Build(terminal),
            EvaluateCommand.Spec.Build(terminal),
            AuditCommand.Spec.Build(terminal),
            CheckCommand.Spec.Build(terminal),
            SweepCommand.Spec.Build(terminal),
            BreakEvenCommand.Spec.Build(terminal),
            new Command("fit", "Estimate inputs from your own history.")
            {
                FitDemandCommand.Spec.Build(terminal),
                FitDefaultsCommand.Spec.Build(terminal),
            },
            ReportCommand.Spec.Build(terminal),
            PaperCommand.Spec.Build(terminal),
        };
}
