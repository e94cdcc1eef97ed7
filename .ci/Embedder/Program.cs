using System.Runtime.CompilerServices;
using LanguageExt;
using PaymentFunctional;

ScenarioInputs inputs = new()
{
    UnitCost = 10,
    OrderCost = 30,
    HoldingRate = 0.2,
    CurrentPrice = 30,
    CurrentDemand = 70,
    Elasticity = -1.5,
    InterestRate = 0.02,
    CreditSensitivity = 0.2153,
    DefaultRisk = 0.125,
    MaxCreditDays = 90,
    MinOrderQuantity = 60,
};
Scenario scenario = Valid(Scenario.Create(inputs));

// A caller may keep solutions on the stack, so they must never come to hold a reference.
Span<Solution> solutions = stackalloc Solution[1];
Solver.SolveMany([scenario], solutions);
Console.WriteLine(RuntimeHelpers.IsReferenceOrContainsReferences<Solution>());

Policy policy = solutions[0].Plan.GetValueOrDefault().Policy;
(double days, double price, double cycle) = policy;
Console.WriteLine($"{Solver.Solve(scenario).Status} {days:G9} {price:G9} {cycle:G9}");
Console.WriteLine(
    $"{Valid(ProfitModel.Evaluate(scenario, policy)).Profit:G9} {ProfitModel.CurrentProfit(scenario):G9}"
);
Console.WriteLine(
    $"{Certificate.ForOptimum(scenario).IsCertified} {Valid(Certificate.ForPolicy(scenario, policy)).ProfitBound:G9}"
);
Console.WriteLine(string.Join(' ', LimitAnalysis.Binding(scenario).Select(one => $"{one.Limit} {one.Cost:G6}")));
Console.WriteLine(string.Join(' ', Sensitivity.Of(scenario).Select(one => $"{one.Input} {one.Elasticity:F6}")));
Console.WriteLine($"{Valid(BreakEven.At(scenario, 30)).SalesChange:G9} {Valid(Assumption.At(scenario, policy)).Count}");
Console.WriteLine(Valid(Sweep.Run(inputs, Valid(Axis.Between(Input.UnitCost, 8, 12, 1)))).Count());
Console.WriteLine($"{Valid(DemandFit.Of([new(1, 9), new(2, 7), new(3, 4), new(4, 3)], 7)).PriceSensitivity?.Value:G9}");
Console.WriteLine($"{Valid(DefaultsFit.Of([new(30, 1, 0), new(60, 1, 1), new(60, 1, 0)])).DefaultRisk:G9}");
Console.WriteLine(string.Join("; ", Scenario.Create(inputs with { UnitCost = -1 }).FailAsEnumerable()));

static T Valid<T>(Validation<InputError, T> validation) =>
    validation.IfFail(errors => throw new InvalidOperationException(string.Join("; ", errors)));
