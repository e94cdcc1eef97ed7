using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>One named input, with its unit, range and help. Flags, headings and messages all come from here.</summary>
[JsonConverter(typeof(InputJsonConverter))]
public sealed partial class Input
{
    private Input(
        string name,
        InputRange range,
        string unit,
        string example,
        string description,
        InputKind kind = InputKind.Amount
    )
    {
        Name = name;
        Range = range;
        Unit = unit;
        Example = example;
        Description = description;
        Kind = unit.StartsWith("money", StringComparison.Ordinal) ? InputKind.Money : kind;
    }

    /// <summary>The name in files and messages, such as <c>unit_cost</c>.</summary>
    public string Name { get; }

    /// <summary>The unit, such as "money per unit".</summary>
    public string Unit { get; }

    /// <summary>What the input means.</summary>
    public string Description { get; }

    /// <summary>A value as it would be typed.</summary>
    public string Example { get; }

    /// <summary>What sort of value it takes.</summary>
    public InputKind Kind { get; }

    /// <summary>Whether it takes one number.</summary>
    public bool IsNumber => Kind is not (InputKind.List or InputKind.Text);

    /// <summary>The input that says the same thing in the model's terms, or in everyday terms.</summary>
    public Input? OtherForm { get; private set; }

    /// <summary>The part that it plays in a product.</summary>
    public InputRole Role { get; private set; }

    /// <summary>What will do in its place, in words; null if nothing will.</summary>
    public string? Alternative =>
        this == MarketSize || this == PriceSensitivity
            ? "current_price, current_demand and elasticity"
            : OtherForm?.Name;

    /// <summary>Its place among a product's inputs, or −1.</summary>
    internal int Slot { get; private set; } = -1;

    /// <summary>Whether it is a fact about the product, which may be off, and not the seller's own choice.</summary>
    internal bool IsAFact => IsNumber && Role is (InputRole.Cost or InputRole.Demand or InputRole.Terms);

    internal InputRange Range { get; }

    internal string Cure => $"give {Description}, such as {Example}";

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Why a value is outside this input's range, or null.</summary>
    /// <param name="value">The value.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public InputError? Check(double value) =>
        value is > 0 and <= double.MaxValue && Range < InputRange.Share ? null : CheckInFull(value);

    private InputError? CheckInFull(double value)
    {
        string? rule = Range switch
        {
            _ when !double.IsFinite(value) => "must be a finite number",
            InputRange.Positive when value <= 0 => "must be above 0",
            InputRange.UpToAll when value > 1 => "must not be above 100%",
            InputRange.NonNegative or InputRange.Share or InputRange.UpToAll when value < 0 => "must not be negative",
            InputRange.Share or InputRange.BelowAll when value >= 1 => "must be below 100%",
            InputRange.NonZero when value == 0 => "must not be 0",
            _ => null,
        };
        return rule is null ? null : new(this, $"{rule}; {Cure}");
    }
}
