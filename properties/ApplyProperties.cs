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
            $"apply - --to \"{scratch["old.csv"]}\" --column id=SKU --force --output \"{scratch["new.csv"]}\"",
            result.ToString()
        );
        Assert.True(run.Exit == 0, run.Error);
        Assert.Equal(Bytes(after), File.ReadAllBytes(scratch["new.csv"]));

        byte[] Bytes(StringBuilder text) => [.. encoding.GetPreamble(), .. encoding.GetBytes(text + last)];
    }

    /// <summary>Prices run from a few cents up, and an export may hold today's, a stale one, or one with tax.</summary>
    [Property(MaxTest = 100)]
    public void APriceFileDoesWhatTheResultSaidOrNamesWhatItLeaves(int seed)
    {
        Random random = new(seed);
        bool isRelative = random.Next(3) == 0;
        double limit = random.OneOf(0.03, 0.08, 0.5);
        (double Today, double Advised, double Old)[] rows = [.. Enumerable.Range(0, 20).Select(_ => Row())];
        using Scratch scratch = new();
        File.WriteAllLines(
            scratch["old.csv"],
            ["id,price", .. rows.Select((row, at) => FormattableString.Invariant($"P{at},{row.Old:F2}"))]
        );
        Run run = Payterms.Call(
            $"apply - --to \"{scratch["old.csv"]}\" --output \"{scratch["new.csv"]}\" {(isRelative ? "--relative" : "")}",
            "id,current_price,max_price_change,price\n"
                + string.Concat(
                    rows.Select((row, at) => FormattableString.Invariant($"P{at},{row.Today},{limit},{row.Advised}\n"))
                )
        );

        Assert.All(File.ReadAllLines(scratch["new.csv"]).Skip(1).Index(), line =>
        {
            (double today, double advised, double old) = rows[line.Index];
            double written = double.Parse(line.Item.Split(',')[1], CultureInfo.InvariantCulture);
            double wanted = isRelative ? old * advised / today : advised;
            double change = (written / old) - 1;
            if (written == old)
            {
                bool isNamed = run.Error.Contains($"\"P{line.Index}\"", StringComparison.Ordinal);
                Assert.True(advised == today || Math.Abs(wanted - old) <= 0.005001 || isNamed);
                return;
            }

            Assert.Equal(Math.Sign(advised - today), Math.Sign(change));
            Assert.InRange(Math.Abs(change), 0, (isRelative || old == today ? limit : Math.Min(limit, 0.25)) + 1e-8);
            Close(wanted, written, 0, 0.01);
        });

        (double, double, double) Row()
        {
            double today = Math.Round(random.LogBetween(0.05, 500), 2);
            double advised = today * (1 + (limit * random.OneOf(0, -1, 1, random.Between(-1, 1))));
            return (today, advised, Math.Round(today * random.OneOf(1, 1, 1.2, random.LogBetween(0.7, 1.4)), 2));
        }
    }

    private static string Money(int cents, string mark) =>
        string.Create(CultureInfo.InvariantCulture, $"{cents / 100}{mark}{cents % 100:D2}");

    private static string Cell(string text, bool isQuoted) =>
        isQuoted ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}
