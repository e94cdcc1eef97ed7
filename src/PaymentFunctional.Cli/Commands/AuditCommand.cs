namespace PaymentFunctional.Cli;

internal static class AuditCommand
{
    public const string OnlyAWarning =
        "a broken assumption is a warning: the solver and the certificate rely on none of them";

    private static readonly Column[] Columns =
    [
        SolveCommand.Status,
        new("certified"),
        new("profit", Style.Money),
        new("profit_bound", Style.Money),
        new("audited", OnScreen: false),
        new("broken_assumptions"),
        .. Assumption
            .Names.SelectMany(name => new[] { name, name + "_left", name + "_right" })
            .Select(name => new Column(name, OnScreen: false)),
        SolveCommand.Note,
    ];

    public static CommandSpec Spec { get; } =
        new(
            "audit",
            "Test the model's assumptions, and certify the optimum or the row's own price, term and cycle.",
            Run
        )
        {
            Inputs = [.. CommandSpec.ProductInputs, .. Input.OfPolicy],
        };

    public static SmallTable Table(IEnumerable<Assumption> assumptions) =>
        new(
            [
                new("assumption"),
                new("left", Style.Estimate),
                new("right", Style.Estimate),
                new("holds"),
                new("meaning"),
            ],
            [
                .. assumptions.Select(one =>
                    new Cell[] { one.Inequality, one.Left, one.Right, one.Holds ? "yes" : "no", one.Meaning }
                ),
            ]
        );

    public static string Verdict(Certificate certificate) =>
        (certificate.IsCertified, certificate.ProfitBound) switch
        {
            (true, null) => "certified: no policy meets the limits",
            (true, 0) => "certified: no allowed policy, in any regime, makes a profit",
            (true, var bound) =>
                $"certified: no allowed policy, in any regime, earns more than {Display.Money(bound)} a year",
            (_, null) => "not certified: no bound on the profit could be proved",
            (_, var bound) when certificate.Gap is { } gap =>
                $"not certified: the policy earns {Display.Money(gap)} a year less than the proved bound of {Display.Money(bound)}; only a billionth is allowed, so give every digit of an optimum",
            (_, var bound) =>
                $"not certified: the proved bound on the profit is {Display.Money(bound)} a year, and no allowed policy given here reaches it",
        };

    private static int Run(Call call)
    {
        using InputTable table = call.Open();

        // A lone price column is likely today's price, not a policy.
        bool hasPolicies = Input.OfPolicy.All(table.Has);
        if (!hasPolicies && Input.OfPolicy.Any(table.Has))
        {
            table.Require(Input.OfPolicy.Any(input => table.BindingOf(input) is { Column: < 0 }) ? Input.OfPolicy : []);
            call.Terminal.Say(
                "note: a policy needs price, payment_days and cycle_days, and the file lacks one, so the optimum is audited instead"
            );
        }

        return Results
            .For(table, Columns)
            .Write(
                call,
                Product.Solved(table).Select(product => Audit.Of(product, hasPolicies)),
                audit => [Row(audit)],
                Describe
            );
    }

    private static ResultRow Row(Audit audit)
    {
        Product product = audit.Product;
        if (audit.Certificate is not { } certificate)
        {
            return ResultRow.Of(
                product.Row,
                ResultRow.Unanswered(Columns.Length, audit.Notes[0], Wording.Invalid, false)
            );
        }

        IEnumerable<Cell> sides = Assumption
            .Names.Select(name => audit.Assumptions.FirstOrDefault(one => one.Name == name))
            .SelectMany(one => new Cell[] { one?.Holds, one?.Left, one?.Right });
        Assumption[] broken = [.. audit.Assumptions.Where(one => !one.Holds)];
        IEnumerable<string> notes =
        [
            .. certificate.IsCertified ? [] : new[] { Verdict(certificate) },
            .. audit.Notes,
            .. broken.Select(one => $"warning, {one.Name}: {one.Meaning.TrimEnd('.')}"),
        ];
        return ResultRow.Of(
            product.Row,
            [
                product.Status,
                certificate.IsCertified,
                audit.Profit,
                certificate.ProfitBound,
                audit.Given is null ? "optimum" : "given",
                string.Join(' ', broken.Select(one => one.Name)),
                .. sides,
                string.Join(". ", notes),
            ]
        ) with
        {
            Finding = certificate.IsCertified ? null : "not certified",
        };
    }

    private static void Describe(Audit audit, TextWriter writer)
    {
        if (audit.Certificate is not { } certificate)
        {
            ProductView.WriteLine(
                writer,
                audit.Product.Row.Id,
                Wording.Sentence($"{Wording.Invalid}: {audit.Notes[0]}")
            );
            return;
        }

        if (audit.Given is { } policy)
        {
            ProductView.WriteLine(writer, audit.Product.Row.Id, GivenPolicy.InWords(policy, audit.Profit));
        }
        else
        {
            ProductView.WriteLine(writer, audit.Product.Row.Id, Wording.Headline(audit.Product));
        }

        writer.WriteLine(Wording.Sentence(Verdict(certificate)));
        if (audit.Assumptions.Count > 0)
        {
            writer.WriteLine();
            Table(audit.Assumptions).Write(writer);
        }

        ProductView.WriteNotes(
            writer,
            [
                .. audit.Given is null ? [] : audit.Notes,
                .. audit.Assumptions.Where(one => !one.Holds).Take(1).Select(_ => OnlyAWarning),
            ]
        );
    }

    /// <summary>What was found for one row. Without a certificate, the row is invalid and its one note says why.</summary>
    private sealed record Audit(
        Product Product,
        Policy? Given,
        double? Profit,
        Certificate? Certificate,
        IReadOnlyList<Assumption> Assumptions,
        IReadOnlyList<string> Notes
    )
    {
        public static Audit Of(Product product, bool hasPolicies)
        {
            string? note = product.Cause;
            if (product.Scenario is { } scenario && !(hasPolicies && GivenPolicy.IsIn(product.Row)))
            {
                Plan? plan = product.Solution.Plan;
                return new(
                    product,
                    null,
                    plan?.Profit,
                    Certificate.ForOptimum(scenario),
                    plan is { } best ? [.. Assumption.Of(scenario, best.Policy)] : [],
                    note is null ? [] : [note]
                );
            }

            if (product.Scenario is { } given && GivenPolicy.Read(product, out note) is ({ } policy, { } parts))
            {
                return new(
                    product,
                    policy,
                    parts.Profit,
                    Certificate.ForPolicy(given, policy).OrStop(),
                    [.. Assumption.Of(given, policy)],
                    GivenPolicy.Breaches(parts)
                );
            }

            return new(product, null, null, null, [], [note ?? ""]);
        }
    }
}
