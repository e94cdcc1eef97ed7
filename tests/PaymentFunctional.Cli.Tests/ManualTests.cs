using System.Text.RegularExpressions;

namespace PaymentFunctional.Cli.Tests;

/// <summary>What the README and docs/ show is what the product does.</summary>
public sealed partial class ManualTests : IDisposable
{
    private const string FromSource = "dotnet run --project src/PaymentFunctional.Cli --";
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "manual");

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void EveryCSharpBlockIsATestedSnippet()
    {
        string tested = Unspaced(File.ReadAllText(Path.Join(Folder, "Snippets.cs")));
        string[] blocks = Blocks("csharp");
        Assert.NotEmpty(blocks);
        Assert.All(blocks, block =>
            Assert.Contains(Unspaced(Usings().Replace(block, "")), tested, StringComparison.Ordinal)
        );
    }

    [Fact]
    public void EveryConsoleBlockShowsRealOutput()
    {
        string[] examples = [.. Blocks("console").SelectMany(block => $"\n{block}".Split("\n$ ").Skip(1))];
        Assert.NotEmpty(examples);
        Assert.All(examples, IsReal);
    }

    [Fact]
    public void TheReadmeOpensWithRealOutput()
    {
        Match[] blocks = [.. Fenced().Matches(File.ReadAllText(Path.Join(Folder, "README.md"))).AsEnumerable()];
        string command = blocks[0].Groups[2].Value.Replace(FromSource, "payterms", StringComparison.Ordinal);
        IsReal(command + blocks[1].Groups[2].Value);
    }

    /// <summary>An example is a line of commands, and then what they print.</summary>
    private void IsReal(string example)
    {
        string[] lines = example.Replace("\\\n", "", StringComparison.Ordinal).Split('\n', 2);
        Run run = new(0, "", "");
        foreach (string command in lines[0].Split(" | "))
        {
            string withOutputs = Outputs().Replace(command, match => $"\"{scratch[match.Value]}\"");
            string withExamples = Examples().Replace(withOutputs, match => $"\"{Example(match.Groups[1].Value)}\"");
            run = Call(withExamples["payterms ".Length..], run.Output);
        }

        // An ellipsis stands for what the manual leaves out.
        Assert.Equal(0, run.Exit);
        Assert.All(lines[1].Split('…'), shown =>
            Assert.Contains(Squeezed(shown), Squeezed(run.Output + run.Error), StringComparison.Ordinal)
        );
    }

    private static string[] Blocks(string language) =>
        [
            .. from page in Directory.GetFiles(Folder, "*.md", SearchOption.AllDirectories)
            from block in Fenced().Matches(File.ReadAllText(page)).AsEnumerable()
            where block.Groups[1].Value == language
            select block.Groups[2].Value,
        ];

    /// <summary>The formatter may break a snippet's lines elsewhere than the manual does.</summary>
    private static string Unspaced(string code) => string.Concat(code.Where(c => !char.IsWhiteSpace(c)));

    private static string Squeezed(string text) =>
        string.Join(' ', text.Split([' ', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries));

    [GeneratedRegex(@"```(\w+)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex(@"^using [\w.]+;", RegexOptions.Multiline)]
    private static partial Regex Usings();

    [GeneratedRegex(@"docs/examples/(\S+)")]
    private static partial Regex Examples();

    /// <summary>A file that an example writes, and a later one may read.</summary>
    [GeneratedRegex(@"(?<= )\w+\.(csv|html|json|v)\b")]
    private static partial Regex Outputs();
}
