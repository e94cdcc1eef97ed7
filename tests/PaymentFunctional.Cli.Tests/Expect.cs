namespace PaymentFunctional.Cli.Tests;

internal static class Expect
{
    public static void Says(string text, params string[] parts) =>
        Assert.All(parts, part => Assert.Contains(part, text, StringComparison.Ordinal));

    /// <summary>
    /// The command stopped with nothing on standard output, and a message of its own that has these parts.
    /// </summary>
    public static void Refused(Run run, params string[] parts)
    {
        Says(run.Error, ["error: ", .. parts]);
        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.DoesNotContain("fault of its own", run.Error, StringComparison.Ordinal);
    }
}
