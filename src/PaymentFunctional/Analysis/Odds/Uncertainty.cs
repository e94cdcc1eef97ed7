using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>How far one input of a product may be from its given value, which is the median.</summary>
public sealed record Uncertainty
{
    /// <summary>The standard normal's 95th percentile.</summary>
    internal const double Edge = 1.6448536269514722;

    private readonly double given;
    private readonly double below;
    private readonly double above;
    private readonly Bounds valid;

    private Uncertainty(Input input, double given, double below, double above, SharedError? shared)
    {
        Input = input;
        this.given = given;
        this.below = below;
        this.above = above;
        IsEstimate = shared is not null;
        Shares = shared ?? new(Level: 1);
        valid = input.Range switch
        {
            InputRange.Positive or InputRange.NonZero => new(1e-9 * given, double.MaxValue),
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

    /// <summary>Whether it has a standard error, and not a guessed range.</summary>
    internal bool IsEstimate { get; }

    /// <summary>What all products share of one standard deviation. They share the whole of a guess.</summary>
    internal SharedError Shares { get; }

    /// <summary>Those of a guessed range.</summary>
    private Bounds Ends { get; init; }

    internal double OwnShare => Math.Sqrt(Math.Max(0, 1 - Shares.Variance));

    /// <summary>The numbers that tell it from another of the same value.</summary>
    internal double[] Figures => [Input.Slot, below, above, Shares.Level, Shares.Tilt, Shares.Spread];

    internal bool IsUnderItsError => given < above;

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

        // An elasticity has either sign, so only its size counts.
        bool isSize = input == Input.Elasticity && low * high > 0;
        Func<double, double> counted = isSize ? Math.Abs : number => number;
        double value = counted(given);
        double least = Math.Min(counted(low), counted(high));
        double most = Math.Max(counted(low), counted(high));
        InputError? rangeError = (input.Check(low) ?? input.Check(high))?.At("the range");
        InputError? signError =
            input == Input.Elasticity && !isSize
                ? new(input, "has a range on both sides of 0; give both ends one sign")
                : null;
        InputError? outsideError =
            value >= least && value <= most
                ? null
                : new(input, Invariant($"is outside its range of {low} to {high}; widen the range to hold it"));
        InputError? error = Check(input) ?? input.Check(given) ?? rangeError ?? signError ?? outsideError;
        return error is null
            ? new Uncertainty(input, value, (value - least) / Edge, (most - value) / Edge, shared: null)
            {
                Ends = new(least, most),
            }
            : error;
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
        (double value, double spread) = estimate;
        InputError? spreadError =
            spread is >= 0 and <= double.MaxValue && double.IsFinite(shared.Variance)
                ? null
                : new(input, "has a standard error that is negative or not finite; correct it");
        InputError? error = Check(input) ?? input.Check(value) ?? spreadError;
        double whole = Math.Max(spread, Math.Sqrt(shared.Variance));
        SharedError shares = whole > 0 ? shared.Times(1 / whole) : default;
        double median = input == Input.Elasticity ? Math.Abs(value) : value;
        return error is null ? new Uncertainty(input, median, spread, spread, shares) : error;
    }

    /// <summary>The same doubt about a product's own value; none if it does not give the input.</summary>
    internal Validation<InputError, Uncertainty>[] Around(Scenario product) =>
        (Input.Role == InputRole.None ? null : product.Given[Input]) switch
        {
            null => [],
            double own when IsEstimate => [Of(Input, new(own, above), Shares.Times(above))],
            double own => [Range(Input, own, Ends.Min, Ends.Max)],
        };

    /// <summary>The value so many standard deviations from the median, clipped to the input's range.</summary>
    internal double At(double deviations) => valid.Clamp(given + (deviations * (deviations < 0 ? below : above)));

    /// <summary>A swing of the gain that this input brings about.</summary>
    internal Swing Swing(double swing) => new(Input, Shares.Times(swing), Math.Pow(OwnShare * swing, 2));

    private static InputError? Check(Input input) =>
        Inputs.Contains(input) || Customer.Facts.Contains(input)
            ? null
            : new(input, $"cannot be drawn; choose among {string.Join(", ", Inputs)}");
}
