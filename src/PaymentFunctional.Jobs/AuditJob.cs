namespace PaymentFunctional.Jobs;

/// <summary>The assumptions and the certificate of each optimum or of each row's own policy, or the audit of a saved plan.</summary>
public sealed record AuditJob : Job
{
    private static JobOption ViewOption { get; } =
        new("view", "products|summary", "For a plan, the table to write. A workbook holds both.");

    public static JobOption ProofOption { get; } =
        new(
            "proof",
            "file",
            "Also write each product's optimum as a theorem that Coq can check, to a file such as proof.v."
        );

    public static JobOption[] Options => [PlanJob.SavedCapOption, ViewOption];

    /// <summary>The cap that a saved plan was made under.</summary>
    public double? MaxWorkingCapital { get; init; }

    /// <summary>For a plan, the table to write. It stays text until a plan needs it, since a settings file may hold another job's.</summary>
    public string? View { get; init; }

    /// <summary>Takes a theorem for each product, if those are asked for.</summary>
    public Outlet? Proof { get; init; }

    /// <summary>What a recorded plan says that it earns and ties up in all.</summary>
    internal (double Profit, double WorkingCapital)? Totals { get; init; }

    public override IReadOnlyList<Field> Reads => [.. Fields.OfProduct, .. Fields.OfPolicy];

    public static AuditJob From(Arguments given) =>
        new() { MaxWorkingCapital = given.Number(PlanJob.Cap), View = given.Value(ViewOption) };

    /// <summary>Audits the plan in a record, under the record's cap unless this job has one.</summary>
    /// <param name="record">That of a plan.</param>
    /// <param name="options">Its options.</param>
    /// <param name="outlet">Takes the findings.</param>
    public Verdict Run(RunRecord record, Arguments options, Outlet outlet)
    {
        if (record.Command is not ["plan", ..] || record.Table("products") is not { } products)
        {
            throw new UsageException(
                $"{record.Name} is not the record of a plan; give it to payterms check, or audit the results themselves"
            );
        }

        AuditJob completed = this with
        {
            MaxWorkingCapital = MaxWorkingCapital ?? options.Number(PlanJob.Cap),
            Totals = (record.Figure("summary", "profit"), record.Figure("summary", "working_capital")),
        };
        Verdict verdict = completed.Run(new ReadOptions([products], []), outlet);
        outlet.Say(
            Notice.Note(
                "this audits the record's own products and its two totals; payterms check ties them, and its other results, to its input files"
            )
        );
        return verdict;
    }

    private protected override ReadOptions Completed(ReadOptions reading) =>
        reading with
        {
            MoreFields = headings => PlannedColumns.AreIn(headings) ? PlanAudit.Figures : [],
        };

    private protected override Verdict Run(InputTable table, Outlet outlet)
    {
        if (table.Has(PlannedColumns.WorkingCapital.Name))
        {
            if (Proof is not null)
            {
                throw new UsageException(
                    $"{table.Name} is a plan, and {ProofOption} covers only products by themselves; give the file that was planned, or leave it out",
                    ProofOption
                );
            }

            outlet.ProtectInput();
            return new PlanAudit(this, table, outlet).Write(outlet, ViewOfAPlan());
        }

        if (PlannedColumns.HasOnlyTotals(table))
        {
            throw new UsageException($"{table.Name} holds only the totals of a plan; audit its products");
        }

        if (MaxWorkingCapital is not null || View is not null)
        {
            outlet.Say(
                Notice.Note(
                    $"{PlanJob.Cap.Option} and {ViewOption} are for the products of a saved plan, so each product is audited by itself"
                )
            );
        }

        return OfProducts(table, outlet);
    }

    private PlanView? ViewOfAPlan() =>
        View?.ToLowerInvariant() switch
        {
            null => null,
            "products" => PlanView.Products,
            "summary" => PlanView.Summary,
            _ => throw new UsageException(
                $"{ViewOption.With(View)} is not known; give products or summary",
                ViewOption
            ),
        };

    private Verdict OfProducts(InputTable table, Outlet outlet)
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
        Catalogue catalogue = new(table, outlet) { IsReadTwice = Proof is not null };
        Verdict verdict = catalogue.Write(outlet, columns, product => [RowOf(product)], Describe);
        if (Proof is not null)
        {
            Audits.WriteProof(catalogue, Proof);
        }

        return verdict;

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
