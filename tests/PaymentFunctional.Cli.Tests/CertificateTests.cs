using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

public sealed class CertificateTests
{
    [Fact]
    public void ALosingPolicyIsRefusedWhereTheLimitsAllButMiss()
    {
        Run run = Call(
            "audit --unit-cost 10 --order-cost 5000 --holding-cost 2 --market-size 30000 --price-sensitivity 0.05 "
                + "--interest-rate 8% --credit-sensitivity 0.1 --default-risk 0.2 "
                + "--max-credit-days 365 --min-order-quantity 100 "
                + "--max-cycle-days 30 --max-demand 1216.6666666666 "
                + "--price 66.1016500547 --payment-days 365 --cycle-days 30"
        );

        Assert.Equal(1, run.Exit);
        Says(run.Output, "Not certified", "bound of 4890.34");
    }

    [Fact]
    public void AnOptimumIsCertifiedWhereAnotherTermBreaksExactlyEven()
    {
        Run run = Call(
            "audit --unit-cost 8 --order-cost 100 --holding-rate 25% --current-price 10 --current-demand 100 "
                + "--elasticity -2 --max-price 10 --interest-rate 8% "
                + "--credit-lift-30d 20% --bad-debt-30d 0.1% --allowed-payment-days \"0 30\""
        );

        Says(run.Output, "Certified", "more than 15.77 a year");
    }

    [Fact]
    public void AFixedPriceWithATinyElasticityIsCertified()
    {
        Run run = Call(
            "audit --unit-cost 29.81 --order-cost 40 --holding-rate 25% --current-price 36.06 --current-demand 12154 "
                + "--elasticity -0.0001 --interest-rate 8% --credit-lift-30d 3% "
                + "--bad-debt-30d 0.5% --max-credit-days 90 "
                + "--min-price 36.06 --max-price 36.06"
        );

        Assert.Equal(0, run.Exit);
    }
}
