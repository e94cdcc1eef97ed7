namespace PaymentFunctional.Properties;

public sealed class CensusTests(ITestOutputHelper output)
{
    [Fact]
    public void AStarvedPropertyFails()
    {
        Exception failure = Assert.ThrowsAny<Exception>(() =>
            Census.Run(output, Sample.Of(Families.Retail), 10, ["Credit"], _ => "Cash")
        );
        Assert.Contains("Starved of 'Credit'", failure.Message, StringComparison.Ordinal);
    }
}
