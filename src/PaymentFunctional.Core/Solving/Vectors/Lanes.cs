using System.Numerics;
using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>The runtime's portable vector: 2 or 4 doubles.</summary>
internal readonly struct Lanes(Vector<double> lanes) : ILanes<Lanes>
{
    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    public double this[int lane] => lanes[lane];

    public double Sum() => Vector.Sum(lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes At(double[] column, int first) => new(new Vector<double>(column, first));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void CopyTo(double[] column, int first) => lanes.CopyTo(column, first);

    /// <summary>Unlike the runtime's exponential, its logarithm keeps to each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Log(Lanes value) => new(Vector.Log(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes Floor() => new(Vector.Floor(lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value) => new(Vector.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes left, Lanes right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes left, Lanes right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes left, Lanes right) => new(left.lanes * right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes left, Lanes right) => new(left.lanes / right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator &(Lanes left, Lanes right) => new(left.lanes & right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator |(Lanes left, Lanes right) => new(left.lanes | right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Less(Lanes left, Lanes right) => new(Vector.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Fma(Lanes left, Lanes right, Lanes addend) =>
        new(Vector.MultiplyAddEstimate(left.lanes, right.lanes, addend.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes value) => new(Vector.SquareRoot(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Abs(Lanes value) => new(Vector.Abs(value.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes left, Lanes right) => new(Vector.MinNative(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes left, Lanes right) => new(Vector.MaxNative(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Select(Lanes mask, Lanes whenSet, Lanes otherwise) =>
        new(Vector.ConditionalSelect<double>(mask.lanes, whenSet.lanes, otherwise.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(Lanes mask) => Vector.AllWhereAllBitsSet(mask.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes ShiftToExponent(Lanes value) => new(value.lanes << 52);
}
