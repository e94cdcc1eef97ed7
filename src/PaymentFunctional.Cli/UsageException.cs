namespace PaymentFunctional.Cli;

/// <summary>The command, or the file as a whole, cannot be used. The message gives the cause and the cure.</summary>
internal sealed class UsageException(string message) : Exception(message);

internal static class ExitCode
{
    public const int Answered = 0,
        FoundSomething = 1,
        Unusable = 2;
}
