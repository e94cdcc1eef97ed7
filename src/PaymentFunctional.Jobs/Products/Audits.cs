namespace PaymentFunctional.Jobs;

/// <summary>Certifies a product, and tests the assumptions at its policy.</summary>
internal static class Audits
{
    public static Audit OfOptimum(Answer answer, Scenario scenario)
    {
        Plan? plan = answer.BestAtFaceValue;
        IReadOnlyList<Assumption> assumptions = plan is { } best ? Assumption.At(scenario, best.Policy).IfFail([]) : [];
        return new(
            answer,
            null,
            plan?.Profit,
            Certificate.ForOptimum(scenario),
            assumptions,
            answer.Cause is { } cause ? [cause] : []
        );
    }

    /// <summary>For a policy that could be evaluated.</summary>
    public static Audit OfPolicy(Answer answer, Scenario scenario, Policy policy, Breakdown parts)
    {
        Certificate certificate = Certificate.ForPolicy(scenario, policy).SuccessAsEnumerable().Single();
        return new(
            answer,
            policy,
            parts.Profit,
            certificate,
            Assumption.At(scenario, policy).IfFail([]),
            PolicyView.Breaches(parts)
        );
    }

    /// <summary>Writes each product's optimum as a theorem, or why it is not covered.</summary>
    public static void WriteProof(Catalogue catalogue, Outlet outlet)
    {
        Notice[] summary = [];
        outlet.WriteText(writer =>
        {
            ProofFile file = new(writer);
            file.Begin();
            foreach (Product product in catalogue.Products())
            {
                file.Add(product, product.Scenario is { } scenario ? CoqTheorem.ForOptimum(scenario) : null);
            }

            summary = [.. file.Summary(outlet.Name ?? "the proof")];
        });
        Array.ForEach(summary, outlet.Say);
    }
}
