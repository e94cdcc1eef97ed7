using System.Text.Json;
using System.Text.Json.Serialization;
using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>How far one input of a product may be from its given value, which is the median.</summary>
public sealed record Uncertainty : IJsonOnDeserialized
{
    /// <summary>The standard normal's 95th percentile.</summary>
    internal const double Edge = 1.6448536269514722;

    private readonly double median;
    private readonly double below;
    private readonly double above;
    private readonly Bounds valid;

    [JsonConstructor]
    private Uncertainty(
        Input input,
        double value = double.NaN,
        double? low = null,
        double? high = null,
        double? standardError = null,
        SharedError shared = default
    )
    {
        Input = input ?? throw new JsonException("an uncertainty names no input; give its Input");
        Value = value;
        Low = low;
        High = high;
        StandardError = standardError;
        Shared = shared;

        median = Counted(value);
        below = standardError ?? ((median - Ends.Min) / Edge);
        above = standardError ?? ((Ends.Max - median) / Edge);
        double whole = Math.Max(above, Math.Sqrt(shared.Variance));
        SharedError ofAnEstimate = whole > 0 ? shared.Times(1 / whole) : default;
        Shares = IsEstimate ? ofAnEstimate : new(Level: 1);
        valid = input.Range switch
        {
            InputRange.Positive or InputRange.NonZero => new(1e-9 * median, double.MaxValue),
            InputRange.Share => new(0, 1 - 1e-9),
            InputRange.UpToAll => new(0, 1),
            InputRange.BelowAll => new(double.MinValue, 1 - 1e-9),
            _ => new(0, double.MaxValue),
        };
    }

    /// <summary>
    /// The inputs that can be uncertain. Limits are choices, and market_size follows from today's demand.
    /// </summary>
    public static IReadOnlyList<Input> Inputs { get; } =
    [.. Input.OfScenario.Where(input => input.IsAFact && input != Input.MarketSize && input != Input.CurrentPrice)];

    /// <summary>The input.</summary>
    public Input Input { get; }

    /// <summary>Its given value.</summary>
    public double Value { get; }

    /// <summary>One end of a guess; null for an estimate.</summary>
    public double? Low { get; }

    /// <summary>The other.</summary>
    public double? High { get; }

    /// <summary>The whole error of an estimate; null for a guess.</summary>
    public double? StandardError { get; }

    /// <summary>The parts of that error which the products of a fit share.</summary>
    public SharedError Shared { get; }

    /// <summary>Whether it has a standard error, and not a guessed range.</summary>
    internal bool IsEstimate => StandardError is not null;

    /// <summary>What all products share of one standard deviation. They share the whole of a guess.</summary>
    internal SharedError Shares { get; }

    /// <summary>Those of a guessed range.</summary>
    private Bounds Ends => new(Math.Min(Counted(Low), Counted(High)), Math.Max(Counted(Low), Counted(High)));

    internal double OwnShare => Math.Sqrt(Math.Max(0, 1 - Shares.Variance));

    /// <summary>The numbers that tell it from another of the same value.</summary>
    internal double[] Figures => [Input.Slot, below, above, Shares.Level, Shares.Tilt, Shares.Spread];

    internal bool IsUnderItsError => median < above;

    /// <summary>
    /// A guess, whose ends are its 5th and 95th percentiles. Each half is normal, and all products share one draw of
    /// it.
    /// </summary>
    /// <param name="input">One of <see cref="Inputs"/>, or of <see cref="Customer.Facts"/>.</param>
    /// <param name="given">Its value, which the range must hold.</param>
    /// <param name="low">One end.</param>
    /// <param name="high">The other.</param>
    public static Validation<InputError, Uncertainty> Range(Input input, double given, double low, double high)
    {
        ArgumentNullException.ThrowIfNull(input);

        return new Uncertainty(input, given, low, high).Checked();
    }

    /// <summary>An estimate with a normal error, which is drawn for each product by itself.</summary>
    /// <param name="input">One of <see cref="Inputs"/>, or of <see cref="Customer.Facts"/>.</param>
    /// <param name="estimate">Its value and its standard error.</param>
    public static Validation<InputError, Uncertainty> Of(Input input, Estimate estimate) =>
        Of(input, estimate, default);

    /// <summary>An estimate whose error is in part shared with the other products of its fit.</summary>
    /// <param name="input">One of <see cref="Inputs"/>, or of <see cref="Customer.Facts"/>.</param>
    /// <param name="estimate">Its value and its whole standard error.</param>
    /// <param name="shared">The shared parts of that error. If they exceed it, all of it is shared.</param>
    public static Validation<InputError, Uncertainty> Of(Input input, Estimate estimate, SharedError shared)
    {
        ArgumentNullException.ThrowIfNull(input);
        return new Uncertainty(input, estimate.Value, standardError: estimate.StandardError, shared: shared).Checked();
    }

    /// <summary>A few members tell most apart, and the draws of each product are looked up by it.</summary>
    public override int GetHashCode() => HashCode.Combine(Input.Slot, median, above);

    void IJsonOnDeserialized.OnDeserialized() => Validated.RefuseJson(Error());

    /// <summary>The same range or error around a product's own value; none if it does not give the input.</summary>
    internal Validation<InputError, Uncertainty>[] Around(Scenario product) => Around(product.Given.NumberOf(Input));

    internal Validation<InputError, Uncertainty>[] Around(double? own) =>
        own is { } value ? [new Uncertainty(Input, value, Low, High, StandardError, Shared).Checked()] : [];

    /// <summary>The value so many standard deviations from the median, clipped to the input's range.</summary>
    internal double At(double deviations) => valid.Clamp(median + (deviations * (deviations < 0 ? below : above)));

    /// <summary>A swing of the gain that this input brings about.</summary>
    internal Swing Swing(double swing) => new(Input, Shares.Times(swing), Math.Pow(OwnShare * swing, 2));

    /// <summary>An elasticity has either sign, so only its size counts.</summary>
    private double Counted(double? number) => Input == Input.Elasticity ? Math.Abs(number ?? 0) : number ?? 0;

    private Validation<InputError, Uncertainty> Checked() => Error() is { } error ? error : this;

    private InputError? Error()
    {
        if (!Inputs.Contains(Input) && !Customer.Facts.Contains(Input))
        {
            return new(Input, $"cannot be drawn; choose among {string.Join(", ", Inputs)}");
        }

        return Input.Check(Value)
            ?? (Low, High, StandardError) switch
            {
                ({ } low, { } high, null) => ErrorOfRange(low, high),
                (null, null, >= 0 and <= double.MaxValue) when double.IsFinite(Shared.Variance) => null,
                (null, null, { }) => new(Input, "has a standard error that is negative or not finite; correct it"),
                _ => new(Input, "needs either both ends of a range or a standard error; give one of the two"),
            };
    }

    private InputError? ErrorOfRange(double low, double high)
    {
        if ((Input.Check(low) ?? Input.Check(high)) is { } error)
        {
            return error.At("the range");
        }

        if (Input == Input.Elasticity && !(low * high > 0))
        {
            return new(Input, "has a range on both sides of 0; give both ends one sign");
        }

        return median >= Ends.Min && median <= Ends.Max
            ? null
            : new(Input, Invariant($"is outside its range of {low} to {high}; widen the range to hold it"));
    }
}
