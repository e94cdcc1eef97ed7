namespace PaymentFunctional.Cli;

/// <summary>One product's answer for a person: the decision in words, then the alternatives side by side.</summary>
internal static class ProductView
{
    public static void Write(Product product, TextWriter writer)
    {
        List<string> notes = product.Notes();
        WriteLine(writer, product.Row.Id, Wording.Headline(product));
        if (product.Scenario is not { } scenario)
        {
            return;
        }

        if (product.Solution.Plan is { } plan)
        {
            writer.WriteLine(Earnings(scenario, product.Solution, plan));
        }

        foreach (SmallTable table in new[] { Regimes(scenario), Menu(scenario) }.OfType<SmallTable>())
        {
            writer.WriteLine();
            table.Write(writer);
        }

        WriteNotes(
            writer,
            [.. product.BindingLimits.Select(Wording.Cost), .. notes.Skip(product.Solution.Plan is null ? 1 : 0)]
        );
    }

    public static void WriteLine(TextWriter writer, string id, string text) =>
        writer.WriteLine(Display.Harmless(id.Length > 0 ? $"{id}: {text}" : text));

    public static void WriteNotes(TextWriter writer, IReadOnlyCollection<string> notes)
    {
        writer.Write(notes.Count > 0 ? "\n" : "");
        foreach (string note in notes)
        {
            writer.WriteLine(Display.Harmless(Wording.Sentence(note)));
        }
    }

    public static string Earnings(Scenario scenario, in Solution solution, Plan plan) =>
        $"That earns {Display.Money(plan.Profit)} a year"
        + (
            ProfitModel.Gain(scenario, solution) is { } gain
                ? $", {Display.Money(Math.Abs(gain))} {(gain < 0 ? "less" : "more")} than today's price of {Display.Money(scenario.CurrentPrice)} on cash terms."
                : "."
        );

    public static SmallTable Regimes(Scenario scenario)
    {
        Outcome[] outcomes = Array.ConvertAll(Wording.Regimes, regime => Solver.BestIn(scenario, regime));
        Cell[] profits =
        [
            .. Wording.Regimes.Select(
                (regime, at) =>
                    !scenario.Offers(regime) ? "not offered"
                    : IsOffMenu(scenario, regime) ? "not on the menu"
                    : Profit(outcomes[at])
            ),
        ];
        if (!outcomes.OfType<Outcome.Optimal>().Any())
        {
            return new(
                [new("regime"), new("at its best")],
                [.. Wording.Regimes.Select((regime, at) => new[] { regime.Name(), profits[at] })]
            );
        }

        return new(
            [new(""), .. Wording.Regimes.Select(regime => new Column(regime.Name(), Style.Money))],
            [
                Line("payment days", plan => Display.Count(plan.Policy.PaymentDays)),
                Line("list price", plan => Display.Money(plan.Policy.Price)),
                Line("net price", plan => Display.Money(plan.NetPrice)),
                Line("cycle days", plan => Display.Count(plan.Policy.CycleDays)),
                Line("order quantity", plan => Display.Count(plan.OrderQuantity)),
                Line("demand a year", plan => Display.Count(plan.Demand)),
                ["profit a year", .. profits],
            ]
        );

        Cell[] Line(string name, Func<Plan, string> show) =>
            [
                name,
                .. outcomes.Select(outcome =>
                    outcome is Outcome.Optimal optimal ? show(optimal.Plan) : Display.Nothing
                ),
            ];
    }

    public static SmallTable? Menu(Scenario scenario) =>
        scenario.Limits.Menu is not { } menu
            ? null
            : new(
                [
                    new("payment days", Style.Count),
                    new("profit a year", Style.Money),
                    new("list price", Style.Money),
                    new("cycle days", Style.Count),
                ],
                [
                    .. menu.Select(days =>
                        Solver.Solve(scenario.AtTerm(days)) switch
                        {
                            Outcome.Optimal { Plan: var plan } =>
                            [
                                days,
                                plan.Profit,
                                plan.Policy.Price,
                                plan.Policy.CycleDays,
                            ],
                            var other => new Cell[]
                            {
                                days,
                                TermRange.Allows(scenario, days) ? other.Name() : "not allowed",
                                Display.Nothing,
                                Display.Nothing,
                            },
                        }
                    ),
                ]
            );

    private static bool IsOffMenu(Scenario scenario, Regime regime) =>
        scenario.Limits.Menu?.All(days => days != 0 && Policy.RegimeOf(days) != regime) ?? false;

    private static string Profit(Outcome outcome) =>
        outcome is Outcome.Optimal optimal ? Display.Money(optimal.Plan.Profit) : outcome.Name();
}
