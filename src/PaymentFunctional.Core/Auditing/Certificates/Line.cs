namespace PaymentFunctional;

/// <summary>Encloses a line in the term L.</summary>
internal readonly record struct Line(Interval Constant, Interval Slope)
{
    public static implicit operator Line(Interval constant) => new(constant, 0);

    public static Line operator +(Line a, Line b) => new(a.Constant + b.Constant, a.Slope + b.Slope);

    public static Line operator -(Line a, Line b) => new(a.Constant - b.Constant, a.Slope - b.Slope);

    public static Line operator *(Interval factor, Line line) => new(factor * line.Constant, factor * line.Slope);

    public Interval At(Interval years) => Constant + (Slope * years);

    /// <summary>Encloses those of the years in which the line is not negative; null if there are surely none.</summary>
    public Interval? WhereNotNegative(Interval years)
    {
        if (At(years).Hi < 0)
        {
            return null;
        }

        if (Slope.Lo > 0)
        {
            return years with { Lo = double.MaxNumber(years.Lo, (-Constant / Slope).Lo) };
        }

        return Slope.Hi < 0 ? years with { Hi = double.MinNumber(years.Hi, (Constant / -Slope).Hi) } : years;
    }
}
