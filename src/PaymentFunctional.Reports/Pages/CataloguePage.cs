namespace PaymentFunctional.Reports;

/// <summary>The report on many products. It keeps totals and a few rows of each kind, so its size does not grow with the catalogue.</summary>
public sealed class CataloguePage(string name)
{
    private const int Leaders = 20,
        Examples = 10;

    private readonly Dictionary<Regime, CatalogueTotals> regimes = [];
    private CatalogueTotals totals;
    private long products;
    private readonly Warnings warnings = new();
    private readonly PriorityQueue<Answer, double> byGain = new(),
        byProfit = new();
    private readonly SortedDictionary<string, (long Count, List<Answer> First)> attention = new(StringComparer.Ordinal);

    public void Add(Answer answer)
    {
        products++;
        warnings.Add(answer.Cautions);
        if (answer is { Scenario: { } scenario, Solution.Plan.Policy.Regime: var regime })
        {
            totals = totals.Add(scenario, answer.Solution);
            regimes[regime] = regimes.GetValueOrDefault(regime).Add(scenario, answer.Solution);
        }

        Keep(byGain, answer, answer.Gain);
        Keep(byProfit, answer, answer.Solution.Plan?.Profit);
        if (Concern(answer) is { } kind)
        {
            (long count, List<Answer> first) = attention.GetValueOrDefault(kind, (0, []));
            first.AddRange(count < Examples ? [answer] : []);
            attention[kind] = (count + 1, first);
        }
    }

    public void Write(TextWriter writer)
    {
        Page page = new(writer, $"{name}: prices, terms and order cycles");
        page.Lead(
            $"{totals.Products:N0} of {Display.Plural(products, "product")} have a best policy. Together they earn {Display.Money(totals.Profit)} a year."
        );
        if (totals.WithGain > 0)
        {
            page.Paragraph(
                $"For the {Display.Plural(totals.WithGain, "product")} with a current price, that is {Display.Money(Math.Abs(totals.Gain))} a year {(totals.Gain < 0 ? "less" : "more")} than today's prices and terms."
            );
        }

        warnings.Lines.Select(Wording.Sentence).ToList().ForEach(page.Warning);
        if (attention.Count > 0)
        {
            page.Warning(
                $"These need attention: {string.Join(", ", attention.Select(kind => $"{kind.Value.Count:N0} {kind.Key}"))}. The first of each kind are listed below."
            );
        }

        page.Section("Products by best regime");
        page.Bars(
            [
                .. Wording.Regimes.Select(regime =>
                    (regime.Name(), (double)regimes.GetValueOrDefault(regime).Products)
                ),
                ("no optimum", products - totals.Products),
            ],
            count => Display.Format(count, "N0")
        );
        page.Section("Profit by best regime (money a year)");
        page.Bars(
            [.. Wording.Regimes.Select(regime => (regime.Name(), regimes.GetValueOrDefault(regime).Profit))],
            profit => Display.Money(profit)
        );
        WriteLeaders(page);
        foreach ((string kind, (long count, List<Answer> first)) in attention)
        {
            page.Section($"Needs attention: {count:N0} {kind}", wide: true);
            IEnumerable<Cell[]> byCause = first.GroupBy(Notes.Of, Label, (why, labels) =>
                new Cell[] { string.Join(", ", labels), Display.Shortened(why, 400) }
            );
            page.Table(new([new("product"), new("why")], [.. byCause]), cards: true);
            if (count > first.Count)
            {
                page.Aside($"These are the first {first.Count}. The table of results lists them all.");
            }
        }

        page.End();
    }

    private static string? Concern(Answer answer) =>
        answer switch
        {
            { Solution.Plan: null } => answer.Status,
            { FitDoubt: not null } => "with an uncertain fit",
            _ when answer.Cautions.HasFlag(Caution.LongTerm) => "with a term over a year and no limit",
            _ => null,
        };

    private static string Label(Answer answer) => Display.Shortened(answer.Label, 60);

    private static void Keep(PriorityQueue<Answer, double> leaders, Answer answer, double? amount)
    {
        if (amount is { } priority)
        {
            leaders.Enqueue(answer, priority);
            _ = leaders.Count > Leaders && leaders.TryDequeue(out _, out _);
        }
    }

    private void WriteLeaders(Page page)
    {
        bool gains = byGain.Count > 0;
        if (byProfit.Count == 0)
        {
            return;
        }

        page.Section(gains ? "The largest gains" : "The largest profits", wide: true);
        Column[] columns =
        [
            new("product"),
            new("term"),
            new("best price", Style.Money),
            new("cycle days", Style.Count),
            new("profit a year", Style.Money),
            new("price today", Style.Money),
            new("gain a year", Style.Money),
        ];
        page.Table(
            new(
                gains ? columns : columns[..^2],
                [
                    .. from leader in (gains ? byGain : byProfit).UnorderedItems
                    orderby leader.Priority descending, leader.Element.Line
                    let plan = leader.Element.Solution.Plan.GetValueOrDefault()
                    select new Cell[]
                    {
                        Label(leader.Element),
                        Wording.Term(leader.Element, plan.Policy),
                        plan.Policy.Price,
                        plan.Policy.CycleDays,
                        plan.Profit,
                        leader.Element.Scenario?.CurrentPrice,
                        leader.Priority,
                    },
                ]
            ),
            cards: true
        );
    }
}
