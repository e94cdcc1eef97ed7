namespace PaymentFunctional;

internal static class Year
{
    public const double Days = 365;
}
