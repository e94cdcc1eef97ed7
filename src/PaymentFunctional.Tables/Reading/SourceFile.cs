using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>An input's bytes, which can be read more than once, and the ways in which they could be a table.</summary>
internal sealed class SourceFile : IDisposable
{
    private const int HeadLength = 8192;

    private static readonly string[] DocumentStarts =
    [
        "%PDF-",
        "<?xml",
        "<html",
        "<!doctype",
        "<!--",
        "<table",
        "<meta",
        "<div",
        "<style",
        "<head>",
        "<body",
        "MIME-Version:",
    ];

    private readonly List<IDisposable> owned = [];
    private readonly Stream bytes;
    private Stream? text;

    public SourceFile(Source source, ReadOptions options)
    {
        Name = source.Name;
        try
        {
            Stream stream = Own(source.Open());
            IsPiped = !stream.CanSeek;
            bytes = IsPiped ? Own(Spool.Of(stream)) : stream;
            Readings = Recognise(bytes, options);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public string Name { get; }

    public IReadOnlyList<Reading> Readings { get; }

    /// <summary>Whether its source can be read only once.</summary>
    public bool IsPiped { get; }

    /// <summary>The encoding of text that is not UTF-8.</summary>
    public Encoding? Encoding { get; private set; }

    public static byte[] Head(Stream stream, int length = HeadLength)
    {
        byte[] head = new byte[Math.Min(length, stream.Length)];
        stream.Position = 0;
        stream.ReadExactly(head);
        return head;
    }

    public byte[] OwnBytes() => Whole(bytes);

    /// <summary>The whole of a text file, as UTF-8.</summary>
    public byte[] TextBytes() => Whole(text!);

    public void Dispose() => owned.ForEach(one => one.Dispose());

    private byte[] Whole(Stream stream) =>
        stream.Length <= ReadLimits.EditedBytes
            ? Head(stream, (int)stream.Length)
            : throw new UsageException(
                $"{Name} is over {ReadLimits.EditedBytes >> 20} MB, which is the limit; split it"
            );

    private IReadOnlyList<Reading> Recognise(Stream stream, ReadOptions options)
    {
        if (Workbook.Starts(Head(stream)))
        {
            return Own(new Workbook(Name)).Readings(stream, options.Sheet);
        }

        if (options.Sheet is not null)
        {
            throw new UsageException(
                $"{Name} is not a workbook, so it has no sheets; leave out {TableOptions.Sheet}",
                TableOptions.Sheet
            );
        }

        text = Own(TextDecoder.AsUtf8(stream, options.Encoding, Name, options.Say, out Encoding? found));
        Encoding = found;
        string start = Utf8Text.Encoding.GetString(Head(text)).TrimStart('\uFEFF').TrimStart();
        return start switch
        {
            "" when text.Length <= HeadLength => throw new UsageException(
                $"{Name} is empty; give a table with a heading row and one row for each record"
            ),
            _ when DocumentStarts.Any(mark => start.StartsWith(mark, StringComparison.OrdinalIgnoreCase)) =>
                throw new UsageException(
                    $"{Name} is a document or a web page, not a table; "
                        + "open it in a spreadsheet and save it as CSV or .xlsx"
                ),

            // Some databases export headings as [name].
            ['[', var letter, ..] when char.IsLetter(letter) && !start.StartsWith("[null", StringComparison.Ordinal) =>
                DelimitedRows.Readings(text, start),
            ['/', '/' or '*', ..] when Name.EndsWith(".json", StringComparison.OrdinalIgnoreCase) =>
                throw new UsageException($"{Name} starts with a comment, which JSON does not allow; remove it"),
            ['{' or '[', ..] =>
            [
                new JsonRows(text).Reading,
                .. JsonWrapper.Find(text).Select(wrapper => new JsonRows(text, wrapper).Reading),
            ],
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
