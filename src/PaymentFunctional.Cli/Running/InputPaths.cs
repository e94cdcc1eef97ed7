namespace PaymentFunctional.Cli;

/// <summary>From the files and folders that were named to the files that are read.</summary>
internal static class InputPaths
{
    private static readonly string[] Extensions =
    [
        ".csv",
        ".tsv",
        ".txt",
        ".json",
        ".jsonl",
        ".ndjson",
        ".xlsx",
        ".xlsb",
        ".xls",
    ];

    public static Source SourceOf(string path) => new(path, () => Open(path));

    /// <summary>The files of a history, each once, with those of a folder in the order of their names.</summary>
    /// <param name="named">Files and folders.</param>
    /// <param name="others">Files that have another use, such as a joined one, and may lie in such a folder.</param>
    /// <param name="say">Hears of what is passed over.</param>
    public static string[] Expanded(string[] named, string[] others, Action<Notice> say)
    {
        if (named is [var only] && !Directory.Exists(only))
        {
            return named;
        }

        string[] all = [.. named.SelectMany(path => Directory.Exists(path) ? FilesIn(path, others, say) : [path])];
        string[] once = [.. all.DistinctBy(path => File.Exists(path) ? RealPath.Of(path) : path)];
        if (once.Length < all.Length)
        {
            say(Notice.Note($"{Display.Plural(all.Length - once.Length, "file")} named twice, and read once"));
        }

        return once;
    }

    private static string[] FilesIn(string folder, string[] others, Action<Notice> say)
    {
        // A spreadsheet keeps a file that starts with ~$ beside each workbook that is open.
        string[] entries =
        [
            .. Directory
                .GetFileSystemEntries(folder)
                .Where(path => Path.GetFileName(path) is not (['.', ..] or ['~', '$', ..]))
                .Where(path => !others.Any(other => RealPath.AreSameFile(other, path)))
                .Order(StringComparer.Ordinal),
        ];
        string[] tables = Array.FindAll(entries, MayBeATable);
        if (tables is [])
        {
            throw new UsageException($"the folder {folder} holds no CSV, xlsx or JSON file; name the files themselves");
        }

        if (tables.Length < entries.Length)
        {
            string names = Display.Few(entries.Except(tables).Select(path => Path.GetFileName(path)));
            say(Notice.Note($"in {folder}, what is empty, a folder or no table is passed over: {names}"));
        }

        return tables;
    }

    private static bool MayBeATable(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        && new FileInfo(path) is { Exists: true, Length: > 0 };

    private static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"{path} is a folder; name a CSV, xlsx or JSON file");
        }

        return File.Exists(path)
            ? new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0)
            : throw new UsageException($"there is no file {Display.Quoted(path)}; check its name and folder");
    }
}
