namespace PaymentFunctional.Cli;

internal static class ExitCode
{
    public const int Answered = 0,
        FoundSomething = 1,
        Unusable = 2;
}
