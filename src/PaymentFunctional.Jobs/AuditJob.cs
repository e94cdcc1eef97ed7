namespace PaymentFunctional.Jobs;

/// <summary>The assumptions and the certificate of each optimum, or of each row's own policy.</summary>
public sealed record AuditJob : Job
{
    public override IReadOnlyList<Field> Reads => [.. Fields.OfProduct, .. Fields.OfPolicy];

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        bool hasPolicies = HasPolicies(table, outlet);
        IEnumerable<string> sides = Assumption.Names.SelectMany(WithItsSides);
        Column[] columns =
        [
            SolvedColumns.Status,
            new("certified"),
            new("profit", Style.Money),
            new("profit_bound", Style.Money),
            new("audited", OnScreen: false),
            new("broken_assumptions"),
            .. sides.Select(name => new Column(name, OnScreen: false)),
            SolvedColumns.Note,
        ];
        return new Catalogue(table, outlet).Write(outlet, columns, product => [RowOf(product)], Describe);

        ResultRow RowOf(Product product) =>
            Find(product, hasPolicies, out string note) is { } audit
                ? Row(product, audit)
                : ResultRow.Unanswered(product.Row, columns.Length, note, Wording.Invalid, false);

        void Describe(Product product, TextWriter writer)
        {
            if (Find(product, hasPolicies, out string note) is { } audit)
            {
                audit.Write(writer);
            }
            else
            {
                writer.WriteAbout(product.Id, Wording.Sentence($"{Wording.Invalid}: {note}"));
            }
        }
    }

    private static string[] WithItsSides(string name) => [name, name + "_left", name + "_right"];

    /// <summary>A lone price column is likely today's price, not a policy. A lone flag is a slip.</summary>
    private static bool HasPolicies(InputTable table, Outlet outlet)
    {
        Input[] needed = GivenPolicy.NeededIn(table);
        Input[] given = [.. needed.Where(input => table.Has(input))];
        if (given.Length is 1 or 2)
        {
            table.Require(given.All(input => table.HasColumn(input.Name)) ? [] : needed);
            outlet.Say(
                Notice.Note(
                    "a policy needs price, payment_days and cycle_days, "
                        + "and the file lacks one, so the optimum is audited instead"
                )
            );
        }

        return given.Length == needed.Length;
    }

    private static Audit? Find(Product product, bool hasPolicies, out string note)
    {
        note = product.Cause ?? "";
        if (product.Scenario is not { } scenario)
        {
            return null;
        }

        if (!hasPolicies || !GivenPolicy.IsIn(product.Row))
        {
            return Audits.OfOptimum(product, scenario);
        }

        return GivenPolicy.Read(product, out note) is ({ } policy, { } parts)
            ? Audits.OfPolicy(product, scenario, policy, parts)
            : null;
    }

    private static ResultRow Row(Product product, Audit audit)
    {
        IEnumerable<Cell> sides = Assumption
            .Names.Select(name => audit.Assumptions.FirstOrDefault(one => one.Name == name))
            .SelectMany(one => new Cell[] { one?.Holds, one?.Left, one?.Right });
        Cell[] cells =
        [
            product.Status,
            audit.Certificate.IsCertified,
            audit.Profit,
            audit.Certificate.ProfitBound,
            audit.Given is null ? "optimum" : "given",
            string.Join(' ', audit.Broken.Select(one => one.Name)),
            .. sides,
            audit.Note,
        ];
        return ResultRow.Of(product.Row, cells) with
        {
            Finding = audit.Certificate.IsCertified ? null : "not certified",
        };
    }
}
