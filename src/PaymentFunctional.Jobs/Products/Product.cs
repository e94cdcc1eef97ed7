namespace PaymentFunctional.Jobs;

/// <summary>A row, with its scenario and solution or else its errors.</summary>
internal sealed class Product(InputRow row, Scenario? scenario, IReadOnlyList<InputError> errors, Advice? advice)
    : Answer(scenario, advice)
{
    public const string FitStatusName = "fit_status";
    public const string FitNoteName = "fit_note";

    public InputRow Row => row;

    public IReadOnlyList<InputError> Errors => errors;

    public IReadOnlyList<Uncertainty> Uncertainties { get; init; } = [];

    public override string Id => row.Id;

    public override string Name => row.Description;

    public override IEnumerable<Input> GivenInputs =>
        Input.OfScenario.Append(Input.SupplierOrderCost).Where(input => row.Has(input));

    public override long Line => row.Line;

    public override bool IsFitted => row.TextIn(FitStatusName).Length > 0;

    public override string? FitDoubt =>
        row.TextIn(FitStatusName) is { Length: > 0 } status && status != FitStatus.Fitted.Name()
            ? $"the fit was {status}: {row.TextIn(FitNoteName)}"
            : null;

    public override string Given(Input input) => row[input.Name].Text;

    public override string Spell(PaymentTerms terms) => WrittenTerms.Spell(row, terms);

    protected override string WhyInvalid() => row.Explain(errors);
}
