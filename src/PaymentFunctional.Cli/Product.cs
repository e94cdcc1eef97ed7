namespace PaymentFunctional.Cli;

/// <summary>A row, with its scenario and answer or else its errors.</summary>
internal sealed class Product(InputRow row, Scenario? scenario, IReadOnlyList<InputError> errors)
{
    /// <summary>Small, because every garbage collection copies the batches that are in flight.</summary>
    private const int BatchRows = 256,
        BatchCharacters = 1 << 20;

    public InputRow Row => row;

    public Scenario? Scenario => scenario;

    public IReadOnlyList<InputError> Errors => errors;

    public Solution Solution { get; set; }

    public IReadOnlyList<BindingLimit> BindingLimits =>
        field ??= scenario is null ? [] : LimitAnalysis.Binding(scenario, Solution);

    public string Status => Solution.Status.Name();

    /// <summary>Why there is no optimum; null if there is one.</summary>
    public string? Cause =>
        scenario is null
            ? FitDoubt(FitStatus.Refused) is { } refusal
                ? $"line {row.Line}: {refusal}"
                : row.Explain(errors)
            : Solution.Status == PaymentFunctional.Status.OutOfRange && row.Line > 0
                ? $"line {row.Line}: {Wording.Cause(scenario, Solution)}"
                : Wording.Cause(scenario, Solution);

    /// <summary>Whether the inputs come from a fit that had doubts about them.</summary>
    public bool HasUncertainFit => FitDoubt(FitStatus.Uncertain) is not null;

    /// <summary>The cause, and then the warnings.</summary>
    public List<string> Notes()
    {
        List<string> notes = Cause is { } cause ? [cause] : [];
        if (FitDoubt(FitStatus.Uncertain) is { } doubt)
        {
            notes.Add(doubt);
        }

        if (scenario is not null)
        {
            Wording.AddWarnings(scenario, Solution, notes);
        }

        return notes;
    }

    /// <summary>Reads, checks and solves the rows a batch at a time, so that memory does not grow with the file.</summary>
    /// <param name="table">The rows.</param>
    /// <param name="alsoNeeded">What the command needs besides a product's inputs.</param>
    /// <param name="withBindingLimits">Whether to find them at once, which keeps those solves off the thread that writes.</param>
    public static IEnumerable<Product> Solved(
        InputTable table,
        IEnumerable<Input>? alsoNeeded = null,
        bool withBindingLimits = false
    )
    {
        table.RequireProducts(alsoNeeded ?? [], []);
        return Batches(table)
            .Select(batch => Solve(batch, withBindingLimits))
            .Ahead(batch => batch.Count == BatchRows)
            .SelectMany(batch => batch);
    }

    private static IEnumerable<List<Product>> Batches(InputTable table)
    {
        (List<Product> batch, long size) = ([], 0);
        foreach (InputRow row in table.Rows())
        {
            List<InputError> errors = [];
            Scenario? scenario = ScenarioRules.Resolve(row.ToInputs(), errors);
            batch.Add(new(row, row.IsReadable ? scenario : null, errors));
            foreach (Cell cell in row.Cells)
            {
                size += 12 + (cell.Spelling?.Length ?? 0);
            }

            if (batch.Count == BatchRows || size > BatchCharacters)
            {
                yield return batch;
                (batch, size) = ([], 0);
            }
        }

        yield return batch;
    }

    private static List<Product> Solve(List<Product> batch, bool withBindingLimits)
    {
        List<Product> valid = batch.FindAll(product => product.Scenario is not null);
        Solution[] solutions = new Solution[valid.Count];
        Solver.SolveMany([.. valid.Select(product => product.Scenario!)], solutions);
        for (int at = 0; at < solutions.Length; at++)
        {
            valid[at].Solution = solutions[at];
            if (withBindingLimits)
            {
                _ = valid[at].BindingLimits;
            }
        }

        return batch;
    }

    private string? FitDoubt(FitStatus status) =>
        row.TextIn(FitDemandCommand.StatusName) == status.Name()
            ? $"the fit was {status.Name()}: {row.TextIn(FitDemandCommand.NoteName)}"
            : null;
}
