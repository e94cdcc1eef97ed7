namespace PaymentFunctional.Cli;

internal static class ExitCode
{
    public const int Answered = 0;
    public const int FoundSomething = 1;
    public const int Unusable = 2;
}
