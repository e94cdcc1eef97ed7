namespace PaymentFunctional.Properties;

public sealed class CautionProperties(ITestOutputHelper output)
{
    [Fact]
    public void TheWarningOfHalfInterestComesExactlyWhenFullInterestChangesTheRegime() =>
        Census.Run(output, Sample.Of(Products), 1500, ["Changes", "Stays"], sample =>
        {
            Solution half = Solver.SolutionOf(sample.Scenario);
            if (half.Plan is not { } plan)
            {
                return Census.Skipped;
            }

            Regime? inFull = (sample.Inputs with { InterestBasis = InterestBasis.Full }).Solve() switch
            {
                Outcome.Optimal optimal => optimal.Plan.Policy.Regime,
                Outcome.Unbounded unbounded => unbounded.Regime,
                _ => null,
            };
            bool changes = inFull != plan.Policy.Regime;
            Assert.Equal(
                changes,
                Cautions.Of(sample.Scenario, half, basisWasChosen: false).HasFlag(Caution.HalfInterest)
            );
            return changes ? "Changes" : "Stays";
        });

    private static ScenarioInputs Products(Random random) =>
        Families.Retail(random) with
        {
            InterestBasis = InterestBasis.Half,
            MaxAdvanceDays = random.OneOf(0, 30, 90),
            MaxCreditDays = random.OneOf(0, 60, 730),
            OrderMultiple = random.OneOf<double?>(null, null, null, 12),
            AllowedPaymentDays = random.OneOf<double[]?>(null, null, null, [-30, 0, 30]),
        };
}
