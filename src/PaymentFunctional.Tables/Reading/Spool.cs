namespace PaymentFunctional.Tables;

/// <summary>
/// Keeps a pipe's bytes, because encoding and decimal mark are decided from the whole input before its rows are read.
/// </summary>
public static class Spool
{
    /// <summary>A browser has no disk.</summary>
    private static readonly int InMemory = OperatingSystem.IsBrowser() ? int.MaxValue : 4 << 20;

    public static Stream Of(Stream source)
    {
        Stream spool = new MemoryStream();
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = source.Read(buffer)) > 0; )
        {
            if (spool is MemoryStream memory && memory.Length > InMemory)
            {
                memory.WriteTo(spool = TemporaryFile());
            }

            spool.Write(buffer, 0, count);
        }

        return spool;
    }

    /// <summary>Room for about so many bytes.</summary>
    public static Stream For(double bytes) => bytes > InMemory ? TemporaryFile() : new MemoryStream();

    private static FileStream TemporaryFile()
    {
        string path = Path.GetTempFileName();
        FileStream file = new(
            path,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.Delete,
            0,
            OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None
        );
        if (!OperatingSystem.IsWindows())
        {
            // Without a name it cannot outlive the process, even after a kill.
            File.Delete(path);
        }

        return file;
    }
}
