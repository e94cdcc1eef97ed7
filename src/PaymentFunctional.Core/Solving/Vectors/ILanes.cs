namespace PaymentFunctional;

/// <summary>
/// A vector of doubles of any width. Every operation is correctly rounded and keeps to its lane, so an answer has the
/// same bits in any lane, at any width. A comparison gives a mask.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T operator &(T left, T right);

    static abstract T operator |(T left, T right);

    static abstract T Less(T left, T right);

    /// <summary>left · right + addend, rounded once.</summary>
    static abstract T Fma(T left, T right, T addend);

    static abstract T Sqrt(T value);

    static abstract T Abs(T value);

    /// <summary>The lesser value; unspecified if either is NaN.</summary>
    static abstract T Min(T left, T right);

    /// <summary>The greater value; unspecified if either is NaN.</summary>
    static abstract T Max(T left, T right);

    static abstract T Select(T mask, T whenSet, T otherwise);

    static abstract bool All(T mask);

    /// <summary>Moves the lowest 12 bits into the sign and exponent.</summary>
    static abstract T ShiftToExponent(T value);
}
