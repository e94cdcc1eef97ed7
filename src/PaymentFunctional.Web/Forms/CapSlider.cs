namespace PaymentFunctional.Web;

/// <summary>The scale of a cap on money, which depends on the size of the business.</summary>
internal static class CapSlider
{
    /// <summary>Between 20 and 200 round steps; null if the size is not known.</summary>
    public static Slider? UpTo(double most)
    {
        if (!double.IsFinite(most) || most <= 0)
        {
            return null;
        }

        double step = Math.Pow(10, Math.Floor(Math.Log10(most / 20)));
        return new(step, step * Math.Ceiling(most / step), step) { EndsInNone = true };
    }
}
