namespace PaymentFunctional.Tables;

/// <summary>Keeps a spreadsheet from running a CSV cell as a formula, in a way that reading undoes exactly.</summary>
internal static class FormulaGuard
{
    public static string Guarded(string text) =>
        LooksLikeFormula(text) && !(text[0] == '-' && NumberText.IsPlain(text, out _)) ? "'" + text : text;

    public static string Unguarded(string text) => text is ['\'', ..] && LooksLikeFormula(text) ? text[1..] : text;

    // Text that already starts with apostrophes gets one more, or reading would take the user's own.
    private static bool LooksLikeFormula(string text) =>
        text.AsSpan().TrimStart('\'').TrimStart(' ') is ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..];
}
