using System.Text;
using ExcelDataReader;

namespace PaymentFunctional.Tables;

/// <summary>
/// The sheets of an xlsx, xlsb or xls file. The library reads each once, and its rows are kept for the passes that
/// follow.
/// </summary>
/// <remarks>
/// The rest of this folder covers what the library does not. It ignores checksums, expects the usual part names, hides
/// errors and uncalculated formulas, knows neither East Asian date formats nor strict workbooks, fails on a column without
/// a width, and cannot read xlsb. In xls, an uncalculated formula still cannot be told from an empty one.
/// </remarks>
internal sealed class Workbook(string name) : IDisposable
{
    private Stream? kept;

    public static bool Starts(byte[] head) => IsPackage(head) || head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public IReadOnlyList<Reading> Readings(Stream file, string? wanted)
    {
        try
        {
            return Read(file, wanted);
        }
        catch (Exception damage)
            when (damage is not (UsageException or UnauthorizedAccessException or OutOfMemoryException))
        {
            // The libraries throw whatever a damaged file happens to cause.
            throw new UsageException(
                $"{name} is a damaged workbook, or has a password; "
                    + "open it in a spreadsheet and save it again, without one"
            );
        }
    }

    public void Dispose() => kept?.Dispose();

    private static bool IsPackage(byte[] head) => head is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    private List<Reading> Read(Stream file, string? wanted)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        UnseenCells unseen = new();
        bool isPackage = IsPackage(SourceFile.Head(file));
        if (!isPackage)
        {
            unseen.ScanXls(file);
        }

        using Stream plain = isPackage ? Package.Repacked(file, name, unseen) : new StreamView(file);
        plain.Position = 0;
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(plain, new() { LeaveOpen = true });
        int[] chosen = Choose(reader, wanted);
        kept = Spool.For(4.0 * plain.Length);

        List<Reading> readings = [];
        reader.Reset();
        for (int sheet = 0; sheet <= chosen[^1]; sheet++, reader.NextResult())
        {
            if (chosen.Contains(sheet))
            {
                readings.Add(KeptSheet.Of(reader.Name, new SheetCells(reader, sheet, unseen).Rows(), kept));
            }
        }

        return readings;
    }

    /// <summary>The sheet of that name or number, or else every visible one.</summary>
    private int[] Choose(IExcelDataReader reader, string? wanted)
    {
        List<string> names = [];
        List<int> chosen = [];
        for (int sheet = 0; sheet < reader.ResultsCount; sheet++, reader.NextResult())
        {
            names.Add(reader.Name);
            bool isWanted = wanted?.Equals(reader.Name, StringComparison.OrdinalIgnoreCase)
                ?? (reader.VisibleState == "visible" && (sheet == 0 || reader.Name != Provenance.SheetName));
            if (isWanted)
            {
                chosen.Add(sheet);
            }
        }

        // The program's own advice is for a person, and is never the table.
        if (
            wanted is null
            && names is [.., Provenance.SheetName]
            && names.IndexOf(SheetDocument.SheetName) is > 0 and int advice
        )
        {
            chosen.Remove(advice);
        }

        if (chosen.Count == 0 && int.TryParse(wanted, out int number) && number >= 1 && number <= names.Count)
        {
            chosen.Add(number - 1);
        }

        string lacking = wanted is null ? "visible sheet" : $"sheet {Display.Quoted(wanted)}";
        return chosen.Count > 0
            ? [.. chosen]
            : throw new UsageException(
                $"{name} has no {lacking}; {TableOptions.Sheet.Give()} as one of: {string.Join(", ", names)}",
                TableOptions.Sheet
            );
    }
}
