namespace PaymentFunctional.Jobs;

/// <summary>The results for each customer, each with its column.</summary>
internal static class CreditColumns
{
    public static readonly Column Move = new("move");

    /// <summary>Whether a file with some headings holds the terms that were chosen for customers.</summary>
    public static bool AreIn(IReadOnlyList<string> headings) =>
        Headings.Include(headings, Move.Name, "break_even") && !Headings.Include(headings, "regime");

    public static IEnumerable<(Column Column, Func<CreditLine, Cell> Of)> For(OddsOptions? odds)
    {
        yield return (SolvedColumns.Status with { OnScreen = false }, line => line.Status);
        yield return (Move, line => line.Advice?.Move.ToString().ToLowerInvariant());
        yield return (new("payment_terms"), line => line.Advice is { } advice ? line.Spell(advice.Chosen.Terms) : null);
        yield return (new("payment_days", Style.Count, OnScreen: false), line => line.Advice?.Chosen.PaymentDays);
        yield return (new("profit", Style.Money), line => line.Advice?.Chosen.Profit);
        yield return (new("gain", Style.Money), line => line.Advice?.Chosen.Gain);
        yield return (new("receivables", Style.Money), line => line.Advice?.Chosen.Receivables);
        yield return (new("current_receivables", Style.Money, OnScreen: false), line =>
            line.Advice?.Customer.Today.Receivables
        );
        yield return (new("expected_sales_change", Style.Share, OnScreen: false), line =>
            line.Advice?.Chosen.SalesChange
        );
        yield return (new("break_even", Style.Share), line => line.Advice?.Chosen.BreakEven);
        foreach ((Column column, Func<Odds?, Cell> value) in odds is null ? [] : OddsView.Results)
        {
            yield return (column, line => value(line.Advice?.Odds));
        }

        if (odds?.MinChance is not null)
        {
            yield return (SolvedColumns.HeldBack, line =>
                CareView.Names(line.Advice?.IsHeldBack == true ? HeldBack.Terms : null)
            );
        }

        yield return (SolvedColumns.Note, line => line.Note);
    }
}
