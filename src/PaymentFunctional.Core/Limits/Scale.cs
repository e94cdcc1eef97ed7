namespace PaymentFunctional;

internal static class Scale
{
    /// <summary>Within 30 orders of magnitude of 1, so that a product of a few such numbers cannot overflow.</summary>
    public static bool IsModerate(double value) => value is > 1e-30 and < 1e30;
}
