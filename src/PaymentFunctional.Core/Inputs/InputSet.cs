using System.Numerics;

namespace PaymentFunctional;

/// <summary>A set of a product's inputs that costs no allocation: one bit for each slot.</summary>
internal readonly record struct InputSet(ulong Slots)
{
    public const int Capacity = 64;

    public bool IsEmpty => Slots == 0;

    public int Count => BitOperations.PopCount(Slots);

    public int FirstSlot => BitOperations.TrailingZeroCount(Slots);

    public Input First => Input.Slots[FirstSlot];

    /// <summary>All but the first.</summary>
    public InputSet Rest => new(Slots & (Slots - 1));

    public static InputSet Where(Func<Input, bool> isIn) =>
        Input.Slots.Aggregate(default(InputSet), (set, input) => set.With(input, isIn(input)));

    public InputSet Without(InputSet other) => new(Slots & ~other.Slots);

    public bool Has(Input input) => (Slots & Bit(input)) != 0;

    /// <summary>How many of the set are declared before an input.</summary>
    public int CountBefore(Input input) => BitOperations.PopCount(Slots & (Bit(input) - 1));

    public InputSet With(Input input, bool isIn) => new(isIn ? Slots | Bit(input) : Slots & ~Bit(input));

    private static ulong Bit(Input input) => 1UL << input.Slot;
}
