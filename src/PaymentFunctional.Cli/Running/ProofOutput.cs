using System.Text.RegularExpressions;

namespace PaymentFunctional.Cli;

/// <summary>The file that audit --proof writes.</summary>
internal static partial class ProofOutput
{
    /// <summary>Null if none is asked for.</summary>
    public static Output? Of(Call call)
    {
        if (call.Arguments.Value(AuditJob.ProofOption) is not { } path)
        {
            return null;
        }

        string? problem = path switch
        {
            _ when !NameOfAModule().IsMatch(Path.GetFileName(path)) =>
                $"Coq would not open {Display.Quoted(Path.GetFileName(path))}; start its name with a letter, use only letters, digits and _, and end it in .v",
            _ when call.AlsoNames(path, AuditJob.ProofOption) =>
                $"the proof would replace {path}, which this command reads or writes; name another file",
            _ => null,
        };
        return problem is null
            ? new(Format.Table, path, [], call.Terminal)
            : throw new UsageException(problem, AuditJob.ProofOption);
    }

    [GeneratedRegex(@"^[\p{L}_][\p{L}0-9_']*\.v\z")]
    private static partial Regex NameOfAModule();
}
