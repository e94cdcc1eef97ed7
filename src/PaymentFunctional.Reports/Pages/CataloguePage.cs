namespace PaymentFunctional.Reports;

/// <summary>The report on many products that are each solved alone.</summary>
public sealed class CataloguePage
{
    private readonly Page page;
    private readonly Provenance? madeBy;
    private readonly ProductList list;
    private readonly Warnings warnings = new();
    private readonly Moves moves = new();
    private readonly Dictionary<Regime, long> regimes = [];
    private readonly List<(double Days, double Profit)> terms = [];

    private long products;
    private int heldBack;
    private readonly List<string> withoutOdds = [];

    /// <summary>Starts the page. The answers are read once, and only a few cells of each are kept.</summary>
    public CataloguePage(string name, Provenance? madeBy, TextWriter writer)
    {
        this.madeBy = madeBy;
        page = new(writer, $"{name}: prices, terms and order cycles", hasScript: true);
        list = new(page);
    }

    /// <summary>Writes the page, once every answer has been added.</summary>
    public void End(CatalogueTotals totals, Odds? oddsOfTheSum)
    {
        WriteDecision(totals, oddsOfTheSum);
        WriteDetail(totals);
    }

    public void Add(Answer answer)
    {
        products++;
        warnings.Add(answer.Cautions);
        moves.Add(answer, answer.Solution.Plan, answer.Gain);
        heldBack += answer.Advice?.HeldBack.HasFlag(HeldBack.Price) == true ? 1 : 0;
        list.Add(answer);
        withoutOdds.AddRange(answer.Advice?.ObstacleToOdds is null ? [] : [answer.Label]);
        if (answer.Solution.Plan is { Policy: var policy } plan)
        {
            regimes[policy.Regime] = regimes.GetValueOrDefault(policy.Regime) + 1;
            terms.Add((policy.PaymentDays, plan.Profit));
        }
    }

    private void WriteDecision(CatalogueTotals totals, Odds? odds)
    {
        string gain = Wording.Against(totals.Gain, amount => $"{Display.Rounded(amount)} a year");
        page.Lead(
            totals switch
            {
                { WithGain: 0 } => $"At their best, these products earn {Display.Rounded(totals.Profit)} a year.",
                { Gain: 0 } when moves.Prices is null => "Change nothing: keep today's prices and terms.",
                _ => $"The best prices and terms earn {gain} today's.",
            }
        );
        string[] facts =
        [
            .. OddsView.InWords(odds, Display.Rounded),
            .. moves.Sources(Display.Rounded),
            .. CareView.Count(heldBack),
        ];
        Array.ForEach(facts, text => page.Paragraph(text));
        string compared =
            totals.WithGain > 0 && totals.WithGain < totals.Products
                ? $" The gain is that of the {totals.WithGain:N0} with a current price."
                : "";
        page.Paragraph(
            $"{totals.Products:N0} of {Display.Plural(products, "product")} have a best policy, "
                + $"and together they earn {Display.Rounded(totals.Profit)} a year.{compared}"
        );
        page.Paragraph(
            "Each product has its own term and its own orders here. A plan gives them one term and shared deliveries."
        );
        warnings
            .Lines.Concat(OddsView.Lacking(withoutOdds, odds is null))
            .Select(Wording.Sentence)
            .ToList()
            .ForEach(page.Warning);
    }

    private void WriteDetail(CatalogueTotals totals)
    {
        if (Charts.ProfitUpToTerm(terms) is { } chart)
        {
            page.Section("Profit by best term");
            page.Figure(chart);
        }

        page.Section("Products by best regime");
        page.Bars(
            [
                .. Wording.Regimes.Select(regime => (regime.Name(), (double)regimes.GetValueOrDefault(regime))),
                ("no optimum", products - totals.Products),
            ],
            count => Display.Format(count, "N0")
        );
        list.WriteGain(
            totals.WithGain > 0 ? totals.Gain : null,
            totals.Gain - totals.GainFromTerms,
            totals.GainFromTerms
        );
        list.WritePriceChanges();
        list.WriteAttention();
        list.WriteAll();
        list.WriteAssumptions([]);
        page.End(madeBy);
    }
}
