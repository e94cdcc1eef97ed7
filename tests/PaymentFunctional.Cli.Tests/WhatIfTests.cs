using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>What the page's sliders ask of the command.</summary>
public sealed class WhatIfTests
{
    [Fact]
    public void AnEmptySetDropsOneOfTwoFormsAndKeepsTheOther()
    {
        const string costs = "--unit-cost 10 --order-cost 30 --holding-cost 2 --format json";
        const string both = "market_size,current_demand,current_price,price_sensitivity\n738.9056,100,20,0.1";
        Run cleared = Call($"solve - {costs} --set elasticity=-3 --set market_size=", both);
        Run never = Call($"solve {costs} --elasticity -3 --current-demand 100 --current-price 20");

        Assert.NotNull(Assert.Single(never.Numbers("profit")));
        Assert.Equal(never.Numbers("profit"), cleared.Numbers("profit"));
    }

    [Fact]
    public void ACarefulPlanThatKeepsItsTermsIsDrawnAgainstTheTermsAtFaceValue()
    {
        const string careful = "--range credit_lift_30d=0%:10% --min-chance 70%";
        Run run = Call($"plan \"{Example("business.csv")}\" {careful} --format html");

        Says(
            run.Output,
            "Keep net 30",
            "Profit against the term",
            "The line holds if your estimates are exactly right"
        );
    }
}
