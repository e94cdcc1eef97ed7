using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using LanguageExt;
using static System.FormattableString;

namespace PaymentFunctional;

/// <summary>The values that a sweep gives to one numeric input, or to <see cref="Input.PaymentDays"/>.</summary>
public sealed class Axis : IJsonOnDeserialized
{
    [JsonConstructor]
    internal Axis(Input input, IReadOnlyList<double>? values)
    {
        Input = input ?? throw new JsonException("an axis names no input; give its Input");
        Values = [.. values ?? []];
    }

    /// <summary>The input that varies.</summary>
    public Input Input { get; }

    /// <summary>Its values, in order.</summary>
    public IReadOnlyList<double> Values { get; }

    private InputError?[] Errors =>
        [
            CheckInput(Input),
            Values.Count > 0 && Values.All(double.IsFinite)
                ? null
                : new(Input, "needs at least one value, and only finite ones"),
        ];

    /// <summary>An axis over listed values.</summary>
    /// <param name="input">The input to vary.</param>
    /// <param name="values">At least one finite value.</param>
    public static Validation<InputError, Axis> Of(Input input, IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(input);
        Axis axis = new(input, [.. values]);
        return Validated.Unless(axis.Errors, () => axis);
    }

    /// <summary>An axis in equal steps, which includes its last value if a step lands on it.</summary>
    /// <param name="input">The input to vary.</param>
    /// <param name="from">The first value.</param>
    /// <param name="to">The last value.</param>
    /// <param name="step">The size of a step; its sign does not matter.</param>
    public static Validation<InputError, Axis> Between(Input input, double from, double to, double step)
    {
        ArgumentNullException.ThrowIfNull(input);
        double stride = Math.CopySign(step, to - from);
        double count = Math.Floor(((to - from) / stride) + 1e-9) + 1;
        InputError? error =
            double.IsFinite(count) && double.IsFinite(step)
                ? Sweep.CheckSize(input, count)
                : new(input, "needs finite ends and a step that is not 0");
        return Validated.Unless([CheckInput(input), error], () =>
            new Axis(input, [.. Enumerable.Range(0, (int)count).Select(index => Nth(from, stride, index))])
        );
    }

    void IJsonOnDeserialized.OnDeserialized() => Validated.RefuseJson(Errors);

    /// <summary>The value to 15 digits of its larger part, so that three steps of 0.1 make 0.3.</summary>
    private static double Nth(double from, double stride, int index)
    {
        double value = from + (index * stride);
        if (index == 0 || value == 0)
        {
            return index == 0 ? from : 0;
        }

        double size = Math.Max(Math.Abs(from), Math.Abs(index * stride));
        int cancelled = (int)(Math.Floor(Math.Log10(size)) - Math.Floor(Math.Log10(Math.Abs(value))));
        if (cancelled >= 15)
        {
            return 0;
        }

        string digits = value.ToString(Invariant($"G{15 - Math.Max(0, cancelled)}"), CultureInfo.InvariantCulture);
        return double.Parse(digits, CultureInfo.InvariantCulture);
    }

    /// <summary>Why an input cannot be varied, or null.</summary>
    /// <param name="input">The input.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static InputError? CheckInput(Input input) =>
        input == Input.PaymentDays || (Input.OfScenario.Contains(input) && input is { IsNumber: true })
            ? null
            : new(input, "cannot be varied; vary a numeric input of the product, or payment_days");
}
