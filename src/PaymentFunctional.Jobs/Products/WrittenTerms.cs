using System.Collections.Concurrent;
using System.Text.Json;

namespace PaymentFunctional.Jobs;

/// <summary>Payment terms, with the words that the user gave them in.</summary>
public sealed record WrittenTerms(PaymentTerms Terms, string Words)
{
    private const int MostRemembered = 4096;

    /// <summary>A catalogue repeats a few cells, and reading one costs more than solving its product.</summary>
    private static readonly ConcurrentDictionary<string, WrittenTerms[]> Remembered = [];

    /// <summary>The terms in a cell; empty if it is, or if any of them cannot be read.</summary>
    public static WrittenTerms[] In(string text)
    {
        if (text.Length == 0)
        {
            return [];
        }

        if (Remembered.TryGetValue(text, out WrittenTerms[]? known))
        {
            return known;
        }

        WrittenTerms?[] read = [.. Split(text).Select(Read)];
        WrittenTerms[] terms = read.Contains(null) ? [] : [.. read.OfType<WrittenTerms>()];
        return Remembered.Count < MostRemembered ? Remembered[text] = terms : terms;
    }

    /// <summary>Why some terms, or a list of them, cannot be read.</summary>
    public static string Problem(string text)
    {
        string[] all = Split(text);
        string? bad = Array.Find(all, words => Read(words) is null);
        return (bad, all.Length) switch
        {
            (null, _) => $"cannot be read; write one set of terms, such as {PaymentTerms.Examples}",
            (_, 1) => CauseOf(bad),
            _ => $"has {Display.Quoted(bad)}, which {CauseOf(bad)}",
        };
    }

    /// <summary>The problem of a history's row whose payment_days are a date.</summary>
    public static Problem? SerialIn(InputRow row) =>
        Dates.MistakenForDays(row.Number(Input.PaymentDays)) is { } problem
            ? new(Input.PaymentDays.Name, problem)
            : null;

    /// <summary>Terms as a row has them written, if it does.</summary>
    internal static string Spell(InputRow row, PaymentTerms terms)
    {
        string? alike = null;
        foreach (
            Input input in (ReadOnlySpan<Input>)
                [Input.PaymentTerms, Input.AllowedPaymentTerms, Input.CurrentPaymentTerms]
        )
        {
            foreach (WrittenTerms own in In(row[input.Name].Text))
            {
                if (own.Terms == terms)
                {
                    return own.Words;
                }

                alike ??= own.Terms.Match(terms) ? own.Words : null;
            }
        }

        return alike ?? terms.ToString();
    }

    /// <summary>JSON may give a menu as an array.</summary>
    public static string TextOf(Cell cell) =>
        cell is { Kind: CellKind.Json, Text: ['[', ..] }
            ? string.Join("; ", JsonElement.Parse(cell.Text, new() { AllowTrailingCommas = true }).EnumerateArray())
            : cell.Text.Trim();

    private static string[] Split(string text) =>
        text.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static WrittenTerms? Read(string words) =>
        PaymentTerms.TryParse(words, out PaymentTerms terms) && Serial(words) is null ? new(terms, words) : null;

    private static string CauseOf(string words) =>
        Serial(words) ?? PaymentTerms.Parse(words).FailAsEnumerable().First().Problem;

    private static string? Serial(string words) =>
        NumberText.IsPlain(words, out double days) ? Dates.MistakenForDays(days) : null;
}
