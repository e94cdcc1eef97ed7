using System.IO.Compression;

namespace PaymentFunctional.Cli.Tests;

/// <summary>A published executable writes the bytes that the command does here, in every format.</summary>
public sealed class ExecutableTests : IDisposable
{
    private const string Careful = "--range elasticity=-4:-1.5 --range credit_lift_30d=0:10% --min-chance 70%";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [ExecutableTheory]
    [InlineData("solve @catalogue.csv", "csv json txt xlsx")]
    [InlineData($"solve @business.csv {Careful}", "csv")]
    [InlineData($"plan @business.csv {Careful} --max-working-capital 30000", "csv json txt xlsx html")]
    [InlineData("report @paper.csv", "html")]
    [InlineData("report @catalogue.csv", "html")]
    [InlineData("audit @catalogue.csv", "csv txt")]
    [InlineData("sweep @paper.csv --vary default_risk=0.1:0.2:0.001", "csv")]
    [InlineData("fit demand @simulated-order-lines.csv --period week --column id=Item --pool", "csv xlsx")]
    [InlineData("fit defaults @simulated-ledger.csv --by Customer", "json")]
    [InlineData("trial @business.csv --start 2026-01-05", "csv html")]
    [InlineData("credit --yearly-sales 48000 --margin 30% --interest-rate 9% --bad-debt-30d 0.5%", "xlsx html")]
    [InlineData("paper", "txt html")]
    [InlineData("template", "xlsx")]
    public void ItWritesTheSameBytes(string command, string formats) => Assert.All(formats.Split(' '), format =>
        {
            string path = scratch[$"answer.{format}"];
            IEnumerable<string> words = command
                .Split(' ')
                .Select(word => word is ['@', .. var name] ? $"\"{Example(name)}\"" : word);
            string whole = $"{string.Join(' ', words)} --output \"{path}\"";

            Run here = CallHere(whole, []);
            byte[] expected = Taken(path);
            Assert.Equal(here, Executable.Call(whole, []));
            Assert.Equal(expected, Taken(path));
        });

    /// <summary>A file's bytes, or those of a workbook's parts but the one that says when it was made. The file is removed.</summary>
    private static byte[] Taken(string path)
    {
        using MemoryStream bytes = new(File.ReadAllBytes(path));
        File.Delete(path);
        if (Path.GetExtension(path) != ".xlsx")
        {
            return bytes.ToArray();
        }

        using ZipArchive workbook = new(bytes);
        using MemoryStream parts = new();
        foreach (ZipArchiveEntry entry in workbook.Entries.Where(one => one.FullName != "docProps/core.xml"))
        {
            using Stream part = entry.Open();
            part.CopyTo(parts);
        }

        return parts.ToArray();
    }

    private sealed class ExecutableTheoryAttribute : TheoryAttribute
    {
        public ExecutableTheoryAttribute() =>
            Skip = Executable.Path is null ? "Set PAYTERMS_EXECUTABLE to the path of a published payterms." : null;
    }
}
