namespace PaymentFunctional;

internal static class Digits
{
    /// <summary>A price to 12 digits, so that one price is not several after a division.</summary>
    public static double Twelve(double price) =>
        price is > 1e-3 and < 1e9 ? Math.Round(price, 11 - (int)Math.Floor(Math.Log10(price))) : price;
}
