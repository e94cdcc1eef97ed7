using System.Globalization;
using System.Text;
using FsCheck.Xunit;

namespace PaymentFunctional.Properties;

public sealed class ApplyProperties
{
    private static readonly string[] Pieces =
    [
        "a",
        "é",
        "€",
        "12.50",
        "007",
        ",",
        ";",
        "\t",
        "\"",
        "'",
        "=",
        "\n",
        "\r\n",
    ];

    /// <summary>The export is built twice from the same pieces, with the old prices and with the new.</summary>
    [Property(MaxTest = 150)]
    public void ApplyChangesNothingButPrices(int seed)
    {
        Random random = new(seed);
        string separator = random.OneOf(",", ";", "\t", "|");
        string mark = random.OneOf(".", ",");
        string[] headings = ["SKU", "Price", "Name", "Cost"];
        random.Shuffle(headings);
        string start =
            random.OneOf("", "", "Our products\n\n", $"sep={separator}\r\n") + string.Join(separator, headings);
        StringBuilder before = new(start);
        StringBuilder after = new(start);
        StringBuilder result = new("id,price\n");
        for (int row = random.OneOf(1, 5, 30, 3000); row > 0; row--)
        {
            int oldCents = random.Next(1, 500_000);
            int newCents = row == 1 || random.Next(2) == 0 ? random.Next(1, 500_000) : oldCents;
            result.Append(newCents == oldCents ? "" : $"P{row},{Money(newCents, ".")}4\n");
            string end = random.OneOf("\n", "\r\n", "\n\n");
            before.Append(end);
            after.Append(end);
            foreach ((int column, string heading) in headings.Index())
            {
                string old = heading switch
                {
                    "SKU" => $"P{row}",
                    "Name" => string.Concat(random.GetItems(Pieces, random.Next(5))),
                    _ => Money(oldCents, mark),
                };
                bool isQuoted = random.Next(3) == 0 || old.AsSpan().ContainsAny($"{separator}\"\r\n");
                string lead = column == 0 ? "" : separator;
                before.Append(lead + Cell(old, isQuoted));
                after.Append(lead + Cell(heading == "Price" ? Money(newCents, mark) : old, isQuoted));
            }
        }

        string last = random.OneOf("", "\n", "\r\n\r\n");
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        Encoding encoding = random.OneOf(
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            windows
        );
        using Scratch scratch = new();
        File.WriteAllBytes(scratch["old.csv"], Bytes(before));
        Run run = Payterms.Call(
            $"apply - --to \"{scratch["old.csv"]}\" --column id=SKU --output \"{scratch["new.csv"]}\"",
            result.ToString()
        );
        Assert.True(run.Exit == 0, run.Error);
        Assert.Equal(Bytes(after), File.ReadAllBytes(scratch["new.csv"]));

        byte[] Bytes(StringBuilder text) => [.. encoding.GetPreamble(), .. encoding.GetBytes(text + last)];
    }

    private static string Money(int cents, string mark) =>
        string.Create(CultureInfo.InvariantCulture, $"{cents / 100}{mark}{cents % 100:D2}");

    private static string Cell(string text, bool isQuoted) =>
        isQuoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
