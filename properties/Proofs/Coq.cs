using System.Diagnostics;
using System.Text;

namespace PaymentFunctional.Properties;

/// <summary>Skips, visibly, where there is no Coq, unless COQ_REQUIRED is set.</summary>
public sealed class CoqFactAttribute : FactAttribute
{
    public CoqFactAttribute() =>
        Skip =
            Coq.IsInstalled || Environment.GetEnvironmentVariable("COQ_REQUIRED") is not null
                ? null
                : "Coq or its Interval library is missing; install coq and libcoq-interval to check the proofs.";
}

/// <summary>Runs Coq's own programs.</summary>
internal static class Coq
{
    /// <summary>What the standard library's real numbers assume.</summary>
    private static readonly string[] OfTheReals =
    [
        "ClassicalDedekindReals.sig_forall_dec",
        "ClassicalDedekindReals.sig_not_dec",
        "Classical_Prop.classic",
        "FunctionalExtensionality.functional_extensionality_dep",
    ];

    /// <summary>Interval computes with the processor's integers, whose laws these modules of the standard library state.</summary>
    private static readonly string[] OfInterval = ["PrimInt63.", "Uint63."];

    public static bool IsInstalled { get; } =
        Installed.Coq is not null
        && Directory.Exists(Path.Join(Call("coqc", ".", ["-where"]).Output.Trim(), "user-contrib", "Interval"));

    public static Run Call(string program, string folder, IEnumerable<string> arguments)
    {
        ProcessStartInfo start = new(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        using Process process = Process.Start(start)!;
        Task<string> error = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, output, error.Result);
    }

    /// <summary>Compiles some text as a file of its own, with no library of ours in reach.</summary>
    public static Run Check(string source)
    {
        using Scratch scratch = new();
        File.WriteAllText(scratch["proof.v"], source);
        return Call("coqc", scratch.Folder.FullName, ["proof.v"]);
    }

    /// <summary>Commands that print what some theorems assume. Each printing takes seconds, so they are gathered first.</summary>
    public static string PrintAssumptions(IEnumerable<string> theorems) =>
        $"\nDefinition everything := ({string.Join(", ", theorems.Prepend("I"))}).\nPrint Assumptions everything.\n";

    /// <summary>The run succeeded, and printed assumptions, and each is one of the reals' or of Interval's.</summary>
    public static void AssumesNothingOfItsOwn(Run run)
    {
        Assert.True(run.Exit == 0, run.Error);
        string[] lines = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal("Axioms:", lines[0].Trim());
        string[] assumed = [.. lines.Skip(1).Where(line => line[0] != ' ').Select(line => line.Split(' ')[0].Trim())];
        Assert.Contains(OfTheReals[0], assumed);
        Assert.DoesNotContain(assumed.Except(OfTheReals), name =>
            !OfInterval.Any(module => name.StartsWith(module, StringComparison.Ordinal))
        );
    }
}
