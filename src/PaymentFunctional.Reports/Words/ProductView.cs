namespace PaymentFunctional.Reports;

/// <summary>One product's answer for a person: the decision in words, then the alternatives side by side.</summary>
public static class ProductView
{
    public static void Write(Answer answer, Alternatives? alternatives, TextWriter writer)
    {
        writer.WriteAbout(answer.Id, Wording.Headline(answer));
        if (answer.Scenario is not { } scenario)
        {
            writer.WriteNotes(Notes.InFull(answer));
            return;
        }

        if (answer.Solution.Plan is { } plan)
        {
            writer.WriteAbout("", Earnings(answer, plan));
        }

        Array.ForEach(
            [.. OddsView.InWords(answer.Odds, Display.Money), .. SupplyView.InWords(answer)],
            writer.WriteLine
        );

        if (alternatives is not null)
        {
            writer.WriteTable(Regimes(scenario, alternatives.Regimes));
            writer.WriteTable(Menu(answer, alternatives));
        }

        writer.WriteNotes(Notes.InFull(answer));
    }

    internal static string Earnings(Answer answer, Plan plan)
    {
        string earned = $"That earns {Display.Money(plan.Profit)} a year";
        string today = $"today's price of {Display.Money(answer.Scenario?.CurrentPrice)} on {Wording.Today(answer)}";
        string gained = answer.Gain is { } gain ? $", {Wording.Against(gain, Display.Money)} {today}" : "";
        double? fromTerms = answer.Scenario?.CurrentPaymentTerms is null ? null : answer.GainFromTerms;
        string owed = fromTerms is null or 0
            ? ""
            : $" The change of terms is worth {Display.Money(fromTerms)} a year of that.";
        return $"{earned}{gained}.{owed}";
    }

    internal static SmallTable? Regimes(Scenario scenario, IReadOnlyList<Outcome> outcomes)
    {
        if (outcomes is [])
        {
            return null;
        }

        Cell[] profits = [.. Wording.Regimes.Select((regime, at) => WhyNot(scenario, regime) ?? Profit(outcomes[at]))];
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
            [name, .. outcomes.Select(outcome => outcome is Outcome.Optimal best ? show(best.Plan) : Display.Nothing)];
    }

    internal static SmallTable? Menu(Answer answer, Alternatives alternatives)
    {
        bool isWritten = answer.Given(Input.AllowedPaymentTerms).Length > 0;
        Column[] columns =
        [
            isWritten ? new("terms") : new("payment days", Style.Count),
            new("profit a year", Style.Money),
            new("list price", Style.Money),
            new("cycle days", Style.Count),
        ];
        return alternatives.Menu is []
            ? null
            : new(columns, [.. alternatives.Menu.Select(one => Line(one.Terms, one.Best))]);

        Cell[] Line(PaymentTerms terms, Outcome? best) =>
            best switch
            {
                Outcome.Optimal { Plan: var plan } =>
                [
                    Name(terms),
                    plan.Profit,
                    plan.Policy.Price,
                    plan.Policy.CycleDays,
                ],
                var other => [Name(terms), other?.Name() ?? "not allowed", Display.Nothing, Display.Nothing],
            };

        Cell Name(PaymentTerms terms) => isWritten ? answer.Spell(terms) : terms.DueDays;
    }

    private static string? WhyNot(Scenario scenario, Regime regime)
    {
        if (!scenario.Offers(regime))
        {
            return "not offered";
        }

        bool isOffMenu = scenario
            .AllowedTerms?.Select(scenario.PaymentDaysOf)
            .All(days => days != 0 && Math.Sign(days) != (int)regime)
            ?? false;
        return isOffMenu ? "not on the menu" : null;
    }

    private static string Profit(Outcome outcome) =>
        outcome is Outcome.Optimal optimal ? Display.Money(optimal.Plan.Profit) : outcome.Name();
}
