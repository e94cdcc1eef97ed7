namespace PaymentFunctional.Cli.Tests;

/// <summary>Skips, visibly, where there are no links, owners and devices to test with.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "This needs Linux.";
}
