using System.Runtime.CompilerServices;

namespace PaymentFunctional;

/// <summary>
/// The numbers of one product, by their inputs. Only those that are given take room, which shows in a catalogue of
/// millions. They never change, so copies of a product share them.
/// </summary>
internal readonly struct GivenNumbers : IEquatable<GivenNumbers>
{
    /// <summary>In the order in which their inputs are declared.</summary>
    private readonly double[] values;

    private GivenNumbers(InputSet inputs, double[] values)
    {
        Inputs = inputs;
        this.values = values;
    }

    public static GivenNumbers None => new(default, []);

    public InputSet Inputs { get; }

    public double? this[Input input]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Inputs.Has(input) ? values[Inputs.CountBefore(input)] : null;
    }

    /// <summary>The same with some numbers set, or removed where the value is null.</summary>
    public GivenNumbers With(params ReadOnlySpan<(Input Input, double? Value)> changes)
    {
        Span<double> bySlot = Unpacked(stackalloc double[InputSet.Capacity]);
        InputSet given = Inputs;
        foreach ((Input input, double? value) in changes)
        {
            bySlot[input.Slot] = value.GetValueOrDefault();
            given = given.With(input, value is not null);
        }

        return Packed(given, bySlot);
    }

    /// <summary>The same with some numbers set, and their other forms removed.</summary>
    public GivenNumbers Replacing(ReadOnlySpan<Input> inputs, ReadOnlySpan<double> replacements)
    {
        Span<double> bySlot = Unpacked(stackalloc double[InputSet.Capacity]);
        InputSet given = Inputs;
        for (int at = 0; at < inputs.Length; at++)
        {
            Input input = inputs[at];
            bySlot[input.Slot] = replacements[at];
            given = input.OtherForm is { } other ? given.With(other, false) : given;
            given = given.With(input, true);
        }

        return Packed(given, bySlot);
    }

    public bool Equals(GivenNumbers other) => Inputs == other.Inputs && values.SequenceEqual(other.values);

    public override bool Equals(object? obj) => obj is GivenNumbers other && Equals(other);

    public override int GetHashCode() => values.Aggregate(Inputs.GetHashCode(), HashCode.Combine);

    private static GivenNumbers Packed(InputSet inputs, ReadOnlySpan<double> bySlot)
    {
        double[] values = new double[inputs.Count];
        InputSet rest = inputs;
        foreach (ref double value in values.AsSpan())
        {
            value = bySlot[rest.FirstSlot];
            rest = rest.Rest;
        }

        return new(inputs, values);
    }

    private Span<double> Unpacked(Span<double> bySlot)
    {
        InputSet rest = Inputs;
        foreach (double value in values)
        {
            bySlot[rest.FirstSlot] = value;
            rest = rest.Rest;
        }

        return bySlot;
    }
}
