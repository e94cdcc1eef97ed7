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
}
