namespace PaymentFunctional.Cli;

/// <summary>The report on many products. It keeps totals and a few rows of each kind, so its size does not grow with the catalogue.</summary>
internal sealed class CataloguePage(string name)
{
    private const int Leaders = 20,
        Examples = 10;

    private readonly CatalogueTotals totals = new();
    private readonly PriorityQueue<Product, double> byGain = new(),
        byProfit = new();
    private readonly SortedDictionary<string, (long Count, List<Product> First)> attention = new(
        StringComparer.Ordinal
    );

    public void Add(Product product)
    {
        double? gain = product.Scenario is { } scenario ? ProfitModel.Gain(scenario, product.Solution) : null;
        totals.Add(product.Solution, gain);
        Keep(byGain, product, gain);
        Keep(byProfit, product, product.Solution.Plan?.Profit);
        if (Concern(product) is { } kind)
        {
            (long count, List<Product> first) = attention.GetValueOrDefault(kind, (0, []));
            first.AddRange(count < Examples ? [product] : []);
            attention[kind] = (count + 1, first);
        }
    }

    public void Write(TextWriter writer)
    {
        Page page = new(writer, $"{name}: prices, terms and order cycles");
        page.Lead(
            $"{totals.Optimal:N0} of {Display.Plural(totals.Products, "product")} have a best policy. Together they earn {Display.Money(totals.Profit)} a year."
        );
        if (totals.WithGain > 0)
        {
            page.Paragraph(
                $"For the {Display.Plural(totals.WithGain, "product")} with a current price, that is {Display.Money(Math.Abs(totals.Gain))} a year {(totals.Gain < 0 ? "less" : "more")} than today's prices on cash terms."
            );
        }

        if (attention.Count > 0)
        {
            page.Warning(
                $"These need attention: {string.Join(", ", attention.Select(kind => $"{kind.Value.Count:N0} {kind.Key}"))}. The first of each kind are listed below."
            );
        }

        page.Section("Products by best regime");
        page.Bars(
            [
                .. Wording.Regimes.Select(regime => (regime.Name(), (double)totals.In(regime).Products)),
                ("no optimum", totals.Products - totals.Optimal),
            ],
            count => Display.Format(count, "N0")
        );
        page.Section("Profit by best regime (money a year)");
        page.Bars([.. Wording.Regimes.Select(regime => (regime.Name(), totals.In(regime).Profit))], profit =>
            Display.Money(profit)
        );
        WriteLeaders(page);
        foreach ((string kind, (long count, List<Product> first)) in attention)
        {
            page.Section($"Needs attention: {count:N0} {kind}", wide: true);
            IEnumerable<Cell[]> byCause = first.GroupBy(
                product => product.Notes()[0],
                Label,
                (why, labels) => new Cell[] { string.Join(", ", labels), Display.Shortened(why, 400) }
            );
            page.Table(new([new("product"), new("why")], [.. byCause]), cards: true);
            if (count > first.Count)
            {
                page.Aside(
                    $"These are the first {first.Count}. To list them all, run payterms solve with --output results.xlsx."
                );
            }
        }

        page.End();
    }

    private static string? Concern(Product product) =>
        product is not { Solution.Plan: not null, Scenario: { } scenario } ? product.Status
        : product.HasUncertainFit ? "with an uncertain fit"
        : Wording.HasLongFreeTerm(scenario, product.Solution) ? "with a term over a year and no limit"
        : null;

    private static string Label(Product product) => Display.Shortened(product.Row.Label, 60);

    private static void Keep(PriorityQueue<Product, double> leaders, Product product, double? amount)
    {
        if (amount is { } priority)
        {
            leaders.Enqueue(product, priority);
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
                    orderby leader.Priority descending, leader.Element.Row.Line
                    let plan = leader.Element.Solution.Plan.GetValueOrDefault()
                    select new Cell[]
                    {
                        Label(leader.Element),
                        Wording.Term(plan.Policy.PaymentDays),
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
