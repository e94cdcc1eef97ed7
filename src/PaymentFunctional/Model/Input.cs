namespace PaymentFunctional;

/// <summary>One named input, with its unit, range and help. Flags, headings and messages all come from here.</summary>
public sealed partial class Input
{
    internal Input(
        string name,
        InputRange range,
        string unit,
        string example,
        string description,
        InputKind kind = InputKind.Amount
    ) => (Name, Range, Unit, Example, Description, Kind) = (name, range, unit, example, description, kind);

    /// <summary>The name in files and messages, such as <c>unit_cost</c>.</summary>
    public string Name { get; }

    /// <summary>The unit, such as "money per unit".</summary>
    public string Unit { get; }

    /// <summary>What the input means.</summary>
    public string Description { get; }

    internal string Example { get; }

    internal InputRange Range { get; }

    internal InputKind Kind { get; }

    internal bool IsNumber => Kind is InputKind.Amount or InputKind.Rate or InputKind.Coefficient;

    /// <summary>The input that says the same thing in the model's terms, or in everyday terms.</summary>
    internal Input? OtherForm
    {
        get
        {
            Input[] pairs =
            [
                HoldingCost,
                HoldingRate,
                MarketSize,
                CurrentDemand,
                PriceSensitivity,
                Elasticity,
                AdvanceSensitivity,
                AdvanceLoss30d,
                CreditSensitivity,
                CreditLift30d,
                DefaultRisk,
                BadDebt30d,
            ];
            return Array.IndexOf(pairs, this) is >= 0 and int at ? pairs[at ^ 1] : null;
        }
    }

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Why the value is outside this input's range, or null.</summary>
    internal InputError? Check(double value)
    {
        string? rule = Range switch
        {
            _ when !double.IsFinite(value) => "must be a finite number",
            InputRange.Positive when value <= 0 => "must be above 0",
            InputRange.NonNegative or InputRange.Share when value < 0 => "must not be negative",
            InputRange.Share when value >= 1 => "must be below 100%",
            InputRange.NonZero when value == 0 => "must not be 0",
            _ => null,
        };
        return rule is null ? null : new(this, $"{rule}; {Cure}");
    }

    internal string Cure => $"give {Description}, such as {Example}";
}

internal enum InputRange
{
    Any,
    Positive,
    NonNegative,
    NonZero,
    Share,
}

internal enum InputKind
{
    /// <summary>A number that is never a percentage.</summary>
    Amount,

    /// <summary>A percentage: a bare value above 1 is likely a slip.</summary>
    Rate,

    /// <summary>May be written as a percentage, and may well be above 1.</summary>
    Coefficient,
    List,
    Word,
    Text,
}
