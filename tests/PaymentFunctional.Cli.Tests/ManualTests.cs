using System.Text.RegularExpressions;

namespace PaymentFunctional.Cli.Tests;

/// <summary>What the README and docs/ show is what the product does.</summary>
public sealed partial class ManualTests
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "manual");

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
        string[] examples =
        [
            .. Blocks("console")
                .SelectMany(block =>
                    ("\n" + block.Replace("\\\n", "", StringComparison.Ordinal)).Split(
                        "\n$ ",
                        StringSplitOptions.RemoveEmptyEntries
                    )
                ),
        ];
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            string[] lines = example.Split('\n', 2);
            Run run = lines[0]
                .Split(" | ")
                .Aggregate(new Run(0, "", ""), (before, command) =>
                    Call(
                        Examples().Replace(command, match => $"\"{Example(match.Groups[1].Value)}\"")[
                            "payterms ".Length..
                        ],
                        before.Output
                    )
                );

            // An ellipsis stands for what the manual leaves out.
            Assert.All(lines[1].Split('…'), shown =>
                Assert.Contains(Squeezed(shown), Squeezed(run.Output + run.Error), StringComparison.Ordinal)
            );
        });
    }

    private static string[] Blocks(string language) =>
        [
            .. from page in Directory.GetFiles(Folder, "*.md")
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
}
