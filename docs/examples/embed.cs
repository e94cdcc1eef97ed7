#:project ../../src/PaymentFunctional.Core
#:property PublishAot=false

// Solves the source paper's example, and proves the answer. Run it with: dotnet run docs/examples/embed.cs
using PaymentFunctional;

ScenarioInputs inputs = new()
{
    UnitCost = 10,
    OrderCost = 30,
    HoldingCost = 2,
    MarketSize = 300,
    PriceSensitivity = 0.05,
    InterestRate = 0.02,
    CreditSensitivity = 0.2153,
    DefaultRisk = 0.125,
};

Console.WriteLine(Scenario.Create(inputs).Match(Succ: Describe, Fail: errors => string.Join("; ", errors)));

static string Describe(Scenario product) =>
    Solver.Solve(product) switch
    {
        Outcome.Optimal { Plan.Policy: var policy } =>
            $"{policy.Regime}, {policy.PaymentDays:F0} days, at {policy.Price:F2}. "
                + $"Certified: {Certificate.ForOptimum(product).IsCertified}",
        var other => other.Status.ToString(),
    };
