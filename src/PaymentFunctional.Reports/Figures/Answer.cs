namespace PaymentFunctional.Reports;

/// <summary>One product and its solution, with what a reader needs to know of where it came from.</summary>
/// <param name="scenario">Null if the inputs are invalid.</param>
/// <param name="advice">Null then too, and for a product that is only a part of a plan.</param>
public abstract class Answer(Scenario? scenario, Advice? advice)
{
    private static readonly Solution[] Unsolved = [default];

    public Scenario? Scenario => scenario;

    public ref readonly Solution Solution => ref advice is null ? ref Unsolved[0] : ref advice.Solution;

    public string Status => Solution.Status.Name();

    public abstract IReadOnlyList<BindingLimit> BindingLimits { get; }

    public abstract Caution Cautions { get; }

    /// <summary>The limits that no policy meets together, if it is infeasible.</summary>
    public abstract IReadOnlyList<Input> Conflict { get; }

    /// <summary>Whether the product has written terms of any kind, so that its answer is put in their words.</summary>
    public bool UsesWrittenTerms =>
        scenario?.CurrentPaymentTerms is not null || Given(Input.AllowedPaymentTerms).Length > 0;

    /// <summary>The solution's plan, unless careful advice holds that back.</summary>
    public Plan? BestAtFaceValue => advice?.FaceValue ?? Solution.Plan;

    public abstract double? Gain { get; }

    public abstract double? GainFromTerms { get; }

    public abstract Replenishment? Replenishment { get; }

    public Advice? Advice => advice;

    public Odds? Odds => Advice?.Odds;

    public abstract string Id { get; }

    /// <summary>What the product is called, if the file says so beside its id.</summary>
    public abstract string Name { get; }

    public abstract IEnumerable<(Input Input, Cell Value)> GivenInputs { get; }

    /// <summary>The line in the user's file; 0 if there is none.</summary>
    public abstract long Line { get; }

    /// <summary>The id or, without one, the line.</summary>
    public string Label => Id.Length > 0 || Line == 0 ? Id : $"line {Line}";

    /// <summary>What a person knows it by.</summary>
    public string Title => Display.Shortened((Name.Length > 0 ? Name : Label).Trim(), 80);

    public IReadOnlyList<Uncertainty> Uncertainties { get; init; } = [];

    /// <summary>Whether a trial has measured its answer to price.</summary>
    public abstract bool IsTested { get; }

    /// <summary>Whether it has a lead time or a safety stock.</summary>
    internal bool GuardsStock => SupplyView.Gives(this, SupplyView.Guarding);

    /// <summary>Whether its answer to price was fitted to past prices, and no trial has tested that.</summary>
    public abstract bool IsUntested { get; }

    /// <summary>What its part in the usual trial would cost, if it can have one.</summary>
    public abstract double? TrialCost { get; }

    /// <summary>The doubts of the fit that the inputs came from, if it had any.</summary>
    public abstract string? FitDoubt { get; }

    /// <summary>What that fit said of its whole file, if anything.</summary>
    public abstract string? FitWarning { get; }

    /// <summary>Why there is no optimum; null if there is one.</summary>
    public string? Cause =>
        (scenario, Solution.Status) switch
        {
            (null, _) => WhyInvalid(),
            (_, PaymentFunctional.Status.Unprofitable) when advice?.FaceValue is not null => CareView.CoversNoCosts,
            (_, PaymentFunctional.Status.OutOfRange) when Line > 0 => $"line {Line}: {Notes.Cause(this, scenario)}",
            _ => Notes.Cause(this, scenario),
        };

    /// <summary>An input as the user gave it; empty if they did not.</summary>
    public abstract string Given(Input input);

    /// <summary>Terms as the user wrote them, if they did.</summary>
    public abstract string Spell(PaymentTerms terms);

    /// <summary>A price as a price file would hold it.</summary>
    public abstract double? Chargeable(double? price);

    protected abstract string WhyInvalid();
}
