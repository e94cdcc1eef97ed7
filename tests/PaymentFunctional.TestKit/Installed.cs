namespace PaymentFunctional.TestKit;

/// <summary>Programs that some tests need, and are skipped without. Each is null if it is not on the PATH.</summary>
public static class Installed
{
    public static string? Chromium { get; } = Find("chromium", "chromium-browser", "google-chrome");

    public static string? Firefox { get; } = Find("firefox-esr", "firefox");

    public static string? Coq { get; } = Find("coqc", "coqc.exe");

    private static string? Find(params string[] names) =>
        (
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            from name in names
            select Path.Join(folder, name)
        ).FirstOrDefault(File.Exists);
}
