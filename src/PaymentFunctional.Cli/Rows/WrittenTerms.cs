using System.Collections.Concurrent;
using System.Text.Json;

namespace PaymentFunctional.Cli;

/// <summary>Payment terms, with the words that the user gave them in.</summary>
internal sealed record WrittenTerms(PaymentTerms Terms, string Words)
{
    private const int MostRemembered = 4096;

    /// <summary>A catalogue repeats a few cells, and reading one costs more than solving its product.</summary>
    private static readonly ConcurrentDictionary<string, WrittenTerms[]> Remembered = [];

    public static string Cure => $"write terms such as {PaymentTerms.Examples}";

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

    /// <summary>Why a list of terms cannot be read.</summary>
    public static string Problem(string text) =>
        Split(text) is { Length: > 1 } all && Array.Find(all, words => Read(words) is null) is { } bad
            ? $"has {Display.Quoted(bad)}, which cannot be read; {Cure}"
            : $"cannot be read; {Cure}, with semicolons between the terms of a menu";

    /// <summary>JSON may give a menu as an array.</summary>
    public static string TextOf(Cell cell) =>
        cell is { Kind: CellKind.Json, Text: ['[', ..] }
            ? string.Join("; ", JsonElement.Parse(cell.Text, new() { AllowTrailingCommas = true }).EnumerateArray())
            : cell.Text.Trim();

    private static string[] Split(string text) =>
        text.Split([';', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static WrittenTerms? Read(string words) =>
        PaymentTerms.TryParse(words, out PaymentTerms terms) ? new(terms, words) : null;
}
