using System.Globalization;

namespace PaymentFunctional;

/// <summary>A real number as a formula that Coq reads, and an interval that holds its value.</summary>
internal sealed class Exact
{
    private readonly Binding binding;

    private Exact(string text, Binding binding, Interval value)
    {
        this.binding = binding;
        Text = text;
        Value = value;
    }

    /// <summary>How tightly a formula holds together, which says where it needs brackets.</summary>
    private enum Binding
    {
        Sum,
        Product,
        Call,
        Number,
    }

    public string Text { get; }

    public Interval Value { get; }

    /// <summary>As the argument of a function.</summary>
    public string Argument => Within(Binding.Number);

    private bool IsZero => Value is (0, 0);

    private bool IsOne => Value is (1, 1);

    /// <summary>The shortest decimal that reads back as the double, which is what was typed unless that had over 15 digits.</summary>
    public static implicit operator Exact(double number)
    {
        bool isHeldExactly = double.IsInteger(number) && Math.Abs(number) < 1e15;
        return new(
            (number + 0.0).ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e'),
            number < 0 ? Binding.Product : Binding.Number,
            isHeldExactly ? number : new Interval(Math.BitDecrement(number), Math.BitIncrement(number))
        );
    }

    public static Exact operator -(Exact a) => a.IsZero ? a : new($"- {a.Within(Binding.Call)}", Binding.Sum, -a.Value);

    public static Exact operator +(Exact a, Exact b) =>
        a.IsZero ? b
        : b.IsZero ? a
        : new($"{a} + {b.Within(Binding.Product)}", Binding.Sum, a.Value + b.Value);

    public static Exact operator -(Exact a, Exact b) =>
        b.IsZero ? a : new($"{a} - {b.Within(Binding.Product)}", Binding.Sum, a.Value - b.Value);

    public static Exact operator *(Exact a, Exact b) =>
        a.IsZero || b.IsOne ? a
        : b.IsZero || a.IsOne ? b
        : new($"{a.Within(Binding.Product)} * {b.Within(Binding.Call)}", Binding.Product, a.Value * b.Value);

    public static Exact operator /(Exact a, Exact b) =>
        a.IsZero || b.IsOne
            ? a
            : new($"{a.Within(Binding.Product)} / {b.Within(Binding.Call)}", Binding.Product, a.Value / b.Value);

    public static Exact Exp(Exact a) =>
        a.IsZero ? 1 : new Exact($"exp {a.Argument}", Binding.Call, Interval.Exp(a.Value));

    public static Exact Log(Exact a) =>
        a.IsOne ? 0 : new Exact($"ln {a.Argument}", Binding.Call, Interval.Log(a.Value));

    public static Exact YearsOf(double days) => (Exact)days / Year.Days;

    public override string ToString() => Text;

    private string Within(Binding least) => binding < least ? $"({Text})" : Text;
}
