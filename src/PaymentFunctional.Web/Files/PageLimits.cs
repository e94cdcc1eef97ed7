namespace PaymentFunctional.Web;

/// <summary>What a browser can do in a time that someone will wait for. The command has no such limits.</summary>
internal static class PageLimits
{
    /// <summary>Of products or customers.</summary>
    public const int Rows = 25_000;

    /// <summary>
    /// Careful advice draws each row hundreds of times, so for more rows than this it waits to be asked for.
    /// </summary>
    public const int CarefulRows = 1_000;

    private const int Megabyte = 1_000_000;
    private const int TextMegabytes = 20;

    /// <summary>A workbook is compressed, so it holds far more rows for its size.</summary>
    private const int WorkbookMegabytes = 5;

    public static void CheckSize(Upload upload, string command)
    {
        bool isWorkbook = upload.Name.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);
        int most = isWorkbook ? WorkbookMegabytes : TextMegabytes;
        if (upload.Size > most * Megabyte)
        {
            throw TooLarge(upload.Name, $"is over {most} MB", command);
        }
    }

    public static UsageException TooLarge(string name, string excess, string command) =>
        new($"{name} {excess}, which is too large for this page; give it to the command, payterms {command}");
}
