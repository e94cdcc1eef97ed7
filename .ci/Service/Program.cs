using System.Text.Json;
using LanguageExt;
using PaymentFunctional;

// The least that a service does: products in as JSON, and out their optima, their proofs and one plan.
ScenarioInputs[] catalogue = JsonSerializer.Deserialize<ScenarioInputs[]>(Console.OpenStandardInput()) ?? [];
using CancellationTokenSource deadline = new(TimeSpan.FromMinutes(1));
PlanOptions options = new() { MaxThreads = 1, CancellationToken = deadline.Token };

var answer =
    from products in catalogue.Select(Scenario.Create).Sequence()
    from plan in Planner.Plan([.. products], options)
    select new
    {
        Outcomes = products.Select(Solver.Solve),
        Certificates = products.Select(Certificate.ForOptimum),
        Plan = plan,
        Audit = PlanCertificate.Of(plan),
    };

Console.WriteLine(
    answer.Match(whole => JsonSerializer.Serialize(whole), errors => JsonSerializer.Serialize(errors.ToArray()))
);
return answer.IsSuccess ? 0 : 1;
