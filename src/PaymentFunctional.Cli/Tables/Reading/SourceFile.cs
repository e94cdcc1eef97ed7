namespace PaymentFunctional.Cli;

/// <summary>An input's bytes, which can be read more than once, and the ways in which they could be a table.</summary>
internal sealed class SourceFile : IDisposable
{
    private const int HeadLength = 8192;

    private readonly List<IDisposable> owned = [];

    public SourceFile(string path, string? encoding, string? sheet, Terminal terminal)
    {
        Name = path == "-" ? "standard input" : path;
        try
        {
            Stream stream = Own(path == "-" ? terminal.OpenInput() : Open(path));
            Readings = Recognise(stream.CanSeek ? stream : Own(Spool.Of(stream)), encoding, sheet, terminal);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public IReadOnlyList<Reading> Readings { get; }

    public static byte[] Head(Stream stream)
    {
        byte[] head = new byte[Math.Min(HeadLength, stream.Length)];
        stream.Position = 0;
        stream.ReadExactly(head);
        return head;
    }

    public void Dispose() => owned.ForEach(one => one.Dispose());

    private static FileStream Open(string path) =>
        Directory.Exists(path) ? throw new UsageException($"{path} is a folder; name a CSV, xlsx or JSON file")
        : !File.Exists(path)
            ? throw new UsageException($"there is no file {Display.Quoted(path)}; check its name and folder")
        : new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);

    private IReadOnlyList<Reading> Recognise(Stream stream, string? encoding, string? sheet, Terminal terminal)
    {
        byte[] head = Head(stream);
        if (head is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..])
        {
            return Own(new Workbook(stream, Name)).Readings(sheet);
        }

        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new UsageException(
                $"{Name} is an old .xls workbook, or has a password; save it as .xlsx without one, or as CSV"
            );
        }

        if (sheet is not null)
        {
            throw new UsageException($"{Name} is not a workbook, so it has no sheets; leave out --sheet");
        }

        Stream text = Own(TextDecoder.AsUtf8(stream, encoding, Name, terminal));
        string start = Terminal.Utf8.GetString(Head(text)).TrimStart('\uFEFF').TrimStart();
        return start switch
        {
            "" when text.Length <= HeadLength => throw new UsageException(
                $"{Name} is empty; give a table with a heading row and one row for each product"
            ),
            _ when start.StartsWith("%PDF-", StringComparison.Ordinal)
                    || start.StartsWith("<?xml", StringComparison.Ordinal)
                    || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase)
                    || start.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase) => throw new UsageException(
                $"{Name} is a document or a web page, not a table; save it as CSV or .xlsx"
            ),

            // Some databases export headings as [name].
            ['[', var letter, ..] when char.IsLetter(letter) && !start.StartsWith("[null", StringComparison.Ordinal) =>
                DelimitedRows.Readings(text, start),
            ['/', '/' or '*', ..] when Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) =>
                throw new UsageException($"{Name} starts with a comment, which JSON does not allow; remove it"),
            ['{' or '[', ..] => [new JsonRows(text).Reading],
            _ => DelimitedRows.Readings(text, start),
        };
    }

    private T Own<T>(T resource)
        where T : IDisposable
    {
        owned.Add(resource);
        return resource;
    }
}
