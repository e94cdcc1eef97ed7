using System.Diagnostics;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void AFailureHalfwayLeavesTheOldFileAndNoOther()
    {
        File.WriteAllText(scratch["out.csv"], "old");
        Refused(
            Call(
                $"solve - {PaperFlags} --output \"{scratch["out.csv"]}\"",
                $"{ManyRows(10_000)}{new string('x', 1_000_001)}\n"
            ),
            "line 10002"
        );
        Assert.Equal(("old", 1), (File.ReadAllText(scratch["out.csv"]), scratch.Folder.GetFiles().Length));
    }

    [Fact]
    public void AFullDiskIsAMessage() =>
        Refused(Call($"solve {PaperFlags} --format csv", [], new FullDisk()), "No space left", "free space");

    [Fact]
    public void TheInputCanBeTheOutputOnlyIfNothingIsLost()
    {
        string path = scratch["own.csv"];
        string both = $"\"{path}\" --output \"{path}\"";
        File.WriteAllText(path, "id,colour\na,red\nb,blue\n");
        Assert.Equal(0, Call($"solve {both} {PaperFlags}").Exit);
        Says(File.ReadAllText(path), "a,red,10,", "b,blue,10,");

        foreach (
            (string command, string file) in new[]
            {
                ($"solve {PaperFlags}", "id\na\nb\nGrand Total\n"),
                ($"solve {PaperFlags}", "Title\nid\na\n"),
                ("fit defaults", "payment_days,defaulted\n30,no\n"),
            }
        )
        {
            File.WriteAllText(path, file);
            Refused(Call($"{command} {both}"), "name another file");
            Assert.Equal(file, File.ReadAllText(path));
        }
    }

    [UnixFact]
    public void LinksAreFollowedAsTheSystemFollowsThem()
    {
        Shell(
            "mkdir -p data/2025; echo old > data/latest.csv; echo keep > latest.csv; "
                + "ln -s ../latest.csv data/2025/out.csv; ln -s data/2025 current; ln -s new.csv dangling.csv; "
                + "solve --output current/out.csv; solve --output dangling.csv"
        );
        Assert.Equal("keep\n", File.ReadAllText(scratch["latest.csv"]));
        Assert.All(["data/latest.csv", "new.csv"], name => Says(File.ReadAllText(scratch[name]), "optimal"));
    }

    [UnixFact]
    public void AReplacedFileKeepsItsOwnerAndItsOtherNames()
    {
        string owner = Environment.IsPrivilegedProcess ? "1234:1234" : "$(id -u)";
        string output = Shell(
            $"touch a.csv b.csv; chown {owner} a.csv; ln b.csv c.csv; ls -n a.csv | awk '{{print $3, $4}}'; "
                + "solve --output a.csv; solve --output b.csv; ls -n a.csv | awk '{print $3, $4}'"
        );
        Assert.Single(output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct());
        Says(File.ReadAllText(scratch["c.csv"]), "optimal");
    }

    [UnixFact]
    public void AnOpenStreamIsAppendedToAndAFullErrorStreamIsHarmless()
    {
        string log = Shell(
            "echo first > log; solve --format csv --output /dev/stdout >> log 2>/dev/full; echo exit $? >> log; cat log"
        );
        Says(log, "first\nunit_cost", "optimal", "exit 0");
    }

    [UnixFact]
    public void ACopyIsNotTakenForTheInput() =>
        Says(
            Shell(
                "mkdir b; printf 'Title\\nid\\nx\\n' > a.csv; cp -p a.csv b/; solve a.csv --output b/a.csv; cat b/a.csv"
            ),
            "optimal"
        );

    [UnixFact]
    public void AQuitLeavesNoDraft()
    {
        using Process process = Start(
            $"sweep {PaperFlags} --vary unit_cost=1:1000:1 --vary order_cost=1:1000:1 --output \"{scratch["out.csv"]}\""
        );
        SpinWait.SpinUntil(() => process.HasExited || scratch.Folder.GetFiles().Any(file => file.Length > 0));
        Shell($"kill -QUIT {process.Id}");
        process.WaitForExit();
        Assert.DoesNotContain(scratch.Folder.GetFiles(), file => file.Extension == ".tmp");
    }

    [Fact]
    public void AKillLeavesTheOldFile()
    {
        File.WriteAllText(scratch["out.csv"], "old");
        using Process process = Start(
            $"sweep {PaperFlags} --vary unit_cost=1:1000:1 --vary order_cost=1:1000:1 --output \"{scratch["out.csv"]}\""
        );
        SpinWait.SpinUntil(() => process.HasExited || scratch.Folder.GetFiles().Any(file => file.Length > 3));
        Assert.False(process.HasExited);
        process.Kill();
        process.WaitForExit();
        Assert.Equal("old", File.ReadAllText(scratch["out.csv"]));
    }

    [Fact]
    public void AClosedPipeEndsQuietly()
    {
        File.WriteAllText(scratch["in.csv"], ManyRows(20_000));
        using Process process = Start($"solve \"{scratch["in.csv"]}\" {PaperFlags} --format csv");
        Assert.StartsWith("id,", process.StandardOutput.ReadLine(), StringComparison.Ordinal);
        process.StandardOutput.Close();
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();
        Assert.Equal((0, ""), (process.ExitCode, OperatingSystem.IsWindows() ? "" : error));
    }

    [Fact]
    public void TheMachinesLocaleNeverMatters()
    {
        using Process process = Start($"solve {PaperFlags}", "de_DE.UTF-8");
        Assert.Equal(Call($"solve {PaperFlags}").Output, process.StandardOutput.ReadToEnd());
    }

    private static string ManyRows(int count) => "id\n" + string.Concat(Enumerable.Repeat("a\n", count));

    private static Process Start(string command, string locale = "C") =>
        Process.Start(
            new ProcessStartInfo("dotnet", [Path.Join(AppContext.BaseDirectory, "payterms.dll"), .. Words(command)])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["LC_ALL"] = locale },
            }
        )!;

    /// <summary>Runs a script in the scratch folder, in which solve is the command with the paper's example.</summary>
    private string Shell(string script)
    {
        string tool = Path.Join(AppContext.BaseDirectory, "payterms.dll");
        string[] arguments =
        [
            "-c",
            $"solve() {{ dotnet '{tool}' solve {PaperFlags} \"$@\"; }}; exec 2>/dev/null; {script}",
        ];
        using Process shell = Process.Start(
            new ProcessStartInfo("sh", arguments)
            {
                RedirectStandardOutput = true,
                WorkingDirectory = scratch.Folder.FullName,
            }
        )!;
        return shell.StandardOutput.ReadToEnd();
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) =>
            throw new IOException("No space left on device");
    }
}
