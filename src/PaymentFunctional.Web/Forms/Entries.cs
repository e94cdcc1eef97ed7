using System.Text.RegularExpressions;

namespace PaymentFunctional.Web;

/// <summary>What was typed in the boxes. Every fault is kept until all questions are on the page, and is named by its label.</summary>
internal sealed partial class Entries(Visit visit, char? decimalMark)
{
    private readonly List<string> faults = [];

    /// <summary>Null if the box was left alone. A box that shows percent takes a bare number as one, and then says so.</summary>
    public string? Text(Figure figure, string box)
    {
        string? text = visit.Typed(box);
        bool isBare =
            text is [not Form.Times, ..] and [.., var last]
            && char.IsAsciiDigit(last)
            && !text.Contains('%', StringComparison.Ordinal);
        return isBare && figure.IsInPercent ? $"{text}%" : text;
    }

    /// <summary>Null for no text, for a figure that is no number, and for a fault.</summary>
    public double? Number(Figure figure, string text)
    {
        if (text.Length == 0 || !figure.Field.IsNumber)
        {
            return null;
        }

        bool isGrouped = figure.IsLarge && Thousands().IsMatch(text);
        if (!isGrouped && MayBeGrouped().IsMatch(text))
        {
            Refuse(
                figure,
                $"{Display.Quoted(text)} could be thousands or have decimals; write it without that mark, or with other decimals"
            );
            return null;
        }

        try
        {
            double number = InputValue.OfFlag(figure.Field, text, isGrouped ? '.' : decimalMark, figure.Field.Option);
            if (figure.Field.Check(number) is not { } problem)
            {
                return number;
            }

            Refuse(figure, $"{Display.Quoted(text)} {problem}");
        }
        catch (UsageException unreadable)
        {
            faults.Add(unreadable.Text.Worded(_ => figure.Label));
        }

        return null;
    }

    public void Refuse(Figure figure, string problem) => faults.Add($"{figure.Label} {problem}");

    public void StopAtFaults()
    {
        if (faults.Count > 0)
        {
            throw new UsageException(string.Join('\n', faults.Distinct()));
        }
    }

    [GeneratedRegex(@"^\D*[1-9]\d{0,2}(,\d{3})+(\.\d+)?\D*$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"^[1-9]\d{0,2}[.,]\d{3}$")]
    private static partial Regex MayBeGrouped();
}
