using System.IO.Compression;
using System.Text;
using FsCheck.Xunit;
using PaymentFunctional.Jobs;

namespace PaymentFunctional.Properties;

public sealed class FileProperties
{
    private static readonly string[] Pieces =
    [
        "",
        "a",
        "007",
        "1",
        "1.10",
        "-5",
        "1,250",
        "e5",
        " ",
        ",",
        ";",
        "\t",
        "|",
        "\"",
        "'",
        "=",
        "+",
        "-",
        "@",
        "%",
        "\n",
        "\r",
        "\r\n",
        "\\",
        "{",
        "[",
        "é",
        "€",
        "日本",
        "😀",
        "\u001b",
        "\u0001",
        "<&>",
        "_x000D_",
        "#N/A",
        "true",
        "sep=",
    ];

    [Property(MaxTest = 150)]
    public void WhateverIsWrittenIsReadBackTheSame(int seed)
    {
        Random random = new(seed);
        Format format = random.OneOf(Format.Csv, Format.Json, Format.Xlsx);
        (string Id, string Text, double Cost, double Rate)[] rows =
        [
            .. Enumerable
                .Range(0, random.Next(1, 6))
                .Select(_ => (Text(random), Text(random), Number(random), Math.Abs(Number(random)))),
        ];
        using MemoryStream file = new();
        ITableWriter writer = ITableWriter.For(
            format,
            file,
            [new("id"), new("remark", Style.Foreign), new("unit_cost", Style.Money), new("interest_rate")],
            toScreen: false
        );
        Array.ForEach(rows, row => writer.Write([
                [row.Id, row.Text, row.Cost, Fields.Of(Input.InterestRate).CellOf(row.Rate)],
            ]));
        writer.Complete();

        using InputTable table = new(new([new("file", () => new MemoryStream(file.ToArray()))], Fields.OfProduct));
        Assert.Equal(
            rows.Select(row => row with { Id = string.IsNullOrWhiteSpace(row.Id) ? "" : row.Id }),
            table
                .Rows()
                .Select(table.Read)
                .Select(row =>
                    (
                        row.Id,
                        row.Cells[1].Text,
                        row.Number(Input.UnitCost) ?? double.NaN,
                        row.Number(Input.InterestRate) ?? double.NaN
                    )
                )
        );
    }

    [Property(MaxTest = 60)]
    public void SavedResultsPassTheirOwnCheckInEveryFormat(int seed)
    {
        Random random = new(seed);
        using Scratch scratch = new();
        Input[] inputs = [.. Input.OfScenario.Where(input => input.IsNumber)];
        IEnumerable<string> rows = Enumerable
            .Range(0, 5)
            .Select(row => row == 0 ? Families.Limited(random) : Families.Extreme(random))
            .Select(product =>
                string.Join(
                    ',',
                    inputs
                        .Select(input => product[input] is { } value ? Fields.Of(input).CellOf(value).Text : "")
                        .Append(string.Join(' ', product.AllowedPaymentDays ?? []))
                )
            );
        string saved = $"\"{scratch["results." + random.OneOf("csv", "json", "xlsx")]}\"";
        Run solve = Payterms.Call(
            $"solve - --output {saved}",
            $"{string.Join(',', inputs.Append(Input.AllowedPaymentDays))}\n{string.Join('\n', rows)}"
        );
        Run check = Payterms.Call($"check {saved} --tolerance 0");
        Assert.True(check.Exit == 0, solve.Error + check.Output + check.Error);
    }

    [Property(MaxTest = 1500)]
    public void ArbitraryBytesNeverCrashOrHangTheReader(int seed, byte[] noise)
    {
        Random random = new(seed);
        byte[] file = random.Next(6) switch
        {
            0 => noise,
            1 => Encoding.UTF8.GetBytes(
                random.OneOf("", "id,unit_cost\n", "[{", "{\"id\":")
                    + string.Concat(Enumerable.Range(0, 8).Select(_ => Text(random)))
            ),
            2 => Damaged(random, Written(Format.Xlsx)),
            3 => DamagedInside(random, Written(Format.Xlsx)),
            _ => Damaged(random, Written(random.OneOf(Format.Csv, Format.Json))),
        };
        Run run = Payterms.Call($"solve - {Payterms.PaperFlags} --format {random.OneOf("csv", "json", "table")}", file);
        Assert.InRange(run.Exit, 0, 2);
        Assert.DoesNotContain("fault of its own", run.Error, StringComparison.Ordinal);
    }

    [Property(MaxTest = 300)]
    public void PlainNumbersAreReadAndPrintedAsTheRuntimeDoes(int seed)
    {
        Random random = new(seed);
        byte[] room = new byte[PlainNumber.MaxLength];
        for (int count = 0; count < 1000; count++)
        {
            double near = random.OneOf(
                Number(random),
                Math.ScaleB(1, random.Next(-20, 55)),
                Math.Pow(10, random.Next(-6, 17)),
                random.NextInt64(1L << 52) / 8.0,
                random.NextInt64(1L << random.Next(1, 56)) / Math.Pow(10, random.Next(11)) * random.OneOf(1, -1)
            );
            double value = random.OneOf(near, near, Math.BitIncrement(near), Math.BitDecrement(near));
            string text = value.ToString(System.Globalization.CultureInfo.InvariantCulture);
            Assert.Equal(text, Encoding.UTF8.GetString(room, 0, PlainNumber.Print(value, room)));
            text +=
                text.Contains('.', StringComparison.Ordinal) && !text.Contains('E', StringComparison.Ordinal)
                    ? "00"[random.Next(3)..]
                    : "";
            Assert.True(
                !PlainNumber.TryRead(Encoding.UTF8.GetBytes(text), out Cell read)
                    || (read.Number, read.Text) == (value, text)
            );
        }
    }

    private static string Text(Random random) => string.Concat(random.GetItems(Pieces, random.Next(5)));

    private static double Number(Random random) =>
        random.OneOf(
            random.Next(-5000, 5000) / 1000.0,
            random.Next(1, 999_999) / 1e5,
            random.Between(-1, 1) * random.LogBetween(1e-300, 1e300),
            random.LogBetween(1e-6, 1e18)
        );

    private static byte[] Written(Format format)
    {
        using MemoryStream file = new();
        ITableWriter writer = ITableWriter.For(
            format,
            file,
            [new("id"), new("unit_cost"), new("holding_rate"), new("allowed_payment_days"), new("other")],
            toScreen: false
        );
        writer.Write(
            ["a, \"b\"", 10.5, new(CellKind.Percent, 1.5, null), "-30 0", 1e300],
            ["é", 1250.0, 0.2, default, true]
        );
        writer.Complete();
        return file.ToArray();
    }

    private static byte[] Damaged(Random random, byte[] file)
    {
        List<byte> bytes = [.. file];
        for (int count = random.Next(1, 5); count > 0 && bytes.Count > 0; count--)
        {
            int at = random.Next(bytes.Count);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.OneOf(0, 1, 1, 1, 5, 500)));
            bytes.InsertRange(
                at,
                random.Next(2) == 0 ? [(byte)random.Next(256)] : Encoding.UTF8.GetBytes(random.OneOf(Pieces))
            );
        }

        return [.. bytes];
    }

    /// <summary>A sound zip archive around a damaged part.</summary>
    private static byte[] DamagedInside(Random random, byte[] workbook)
    {
        using MemoryStream file = new();
        file.Write(workbook);
        using (ZipArchive zip = new(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream part = zip.GetEntry(
                        random.OneOf(
                            "xl/worksheets/sheet1.xml",
                            "xl/worksheets/sheet1.xml",
                            "xl/workbook.xml",
                            "xl/styles.xml"
                        )
                    )!
                .Open();
            byte[] sound = new byte[part.Length];
            part.ReadExactly(sound);
            part.SetLength(0);
            part.Write(Damaged(random, sound));
        }

        return file.ToArray();
    }
}
