namespace PaymentFunctional.Reports;

/// <summary>An input's one value in a catalogue or, where it varies, its range.</summary>
internal sealed class InputSpread(Input input, Cell first)
{
    private readonly bool isInPercent = first.IsNumber && input.Example.EndsWith('%');
    private double least = first.Number;
    private double most = first.Number;
    private bool textVaries;

    public void Add(Cell value)
    {
        least = Math.Min(least, value.Number);
        most = Math.Max(most, value.Number);
        textVaries |= !first.IsNumber && value.Text != first.Text;
    }

    public override string ToString()
    {
        if (textVaries)
        {
            return "varies";
        }

        if (least == most)
        {
            return Display.Shortened(isInPercent ? NumberText.AsPercent(least) : first.Text, 80);
        }

        return Shown(least) == Shown(most) ? $"about {Shown(least)}" : $"{Shown(least)} to {Shown(most)}";
    }

    private string Shown(double value) =>
        (isInPercent, value) switch
        {
            (true, _) => Display.Percent(value),
            (_, >= 1e3) => Display.Count(value),
            _ => Display.Significant(value, 4),
        };
}
