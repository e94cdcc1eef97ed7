using System.Security.Cryptography;

namespace PaymentFunctional.Tables;

/// <summary>Which program, inputs and options made a report or a workbook. Files go by their names, since a report is handed round.</summary>
/// <param name="Program">Its name and version.</param>
/// <param name="Command">What it was asked to do.</param>
/// <param name="Inputs">Every file that it read.</param>
/// <param name="Options">Each as it would be typed.</param>
public sealed record Provenance(
    string Program,
    string Command,
    IReadOnlyList<Source> Inputs,
    IReadOnlyList<string> Options
)
{
    /// <summary>The last sheet of a workbook, which is never taken for a table of inputs.</summary>
    internal const string SheetName = "how it was made";

    public SmallTable Table =>
        new(
            [new("made with") { Width = 28 }, new("which is") { Width = 100 }],
            [
                ["program", Program],
                ["command", Command],
                .. Inputs.Select(input =>
                    new Cell[] { "input", $"{Path.GetFileName(input.Name)}, SHA-256 {HashOf(input)}" }
                ),
                .. Options.OrderBy(FlagOf, StringComparer.Ordinal).Select(option => new Cell[] { "option", option }),
            ]
        );

    /// <summary>SHA-256, as sha256sum prints it.</summary>
    public static string HashOf(Source source)
    {
        using Stream bytes = source.Open();
        return Convert.ToHexStringLower(SHA256.HashData(bytes));
    }

    /// <summary>Options go by their flags, so that their order changes no report. A key stays with the file that it joins.</summary>
    private static string FlagOf(string option) =>
        option.Split(' ')[0] is var flag && flag != TableOptions.On.Flag ? flag : TableOptions.Join.Flag;
}
