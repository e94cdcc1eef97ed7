using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>fit demand --trial, for a seller whose history overstates the elasticity by more than 1.</summary>
public sealed class TrialOutcomeTests : IDisposable
{
    private readonly SimulatedBusiness business = new(
        BusinessKind.Named("pushing") with
        {
            Products = 24,
            Weeks = 60,
            Noise = 0.08,
            MostUnits = 2000,
        },
        1
    );
    private readonly Seller seller;
    private readonly string fitted;
    private readonly Func<string, DateOnly, double?> prices;
    private readonly DateOnly start;

    public TrialOutcomeTests()
    {
        seller = new(business);
        start = business.NextMonday;
        fitted = seller.Fit().Output;
        prices = seller.DesignTrial(fitted);
    }

    public void Dispose() => seller.Dispose();

    [Fact]
    public void ATrialThatWasFollowedCorrectsTheHistoryAndEndsTheWarning()
    {
        Assert.InRange(ErrorOf(seller.Fit("--format json")), 0.7, 3);
        Says(Call($"plan - {TrueProduct.Costs}", fitted).Error, "this advice is untested", "at a cost of about");
        Says(Call($"solve - {TrueProduct.Costs}", fitted).Error, "for 24 products, the advice is untested");
        Says(
            Call($"solve - {TrueProduct.Costs} --where id=P0", fitted).Output,
            "advice is untested",
            "would test it in 12 weeks"
        );

        business.Trade(12, prices);
        IsRight("The trial was followed: 24 of 24 products kept to it, for 12 weeks", "So past prices misled");
        Assert.All(["plan", "solve"], (string command) =>
            Assert.DoesNotContain(
                "untested",
                Call($"{command} - {TrueProduct.Costs}", seller.FitWithTrial().Output).Error,
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public void ItMayBeginLateWithItsCalendarMoved()
    {
        business.Trade(18, (id, day) => prices(id, day.AddDays(-28)));
        IsRight("24 of 24 products kept to it, for 12 weeks", "It began 4 weeks late");
    }

    [Fact]
    public void ItMayBeginLateAndKeepItsDates()
    {
        business.Trade(14, (id, day) => day < start.AddDays(14) ? null : prices(id, day));
        IsRight("for 10 of its 12 weeks", "It began 2 weeks late");
    }

    [Fact]
    public void ItMaySkipProductsOrSomeOfTheirSpells()
    {
        business.Trade(12, (id, day) =>
            id is "P3" or "P4" || (id == "P5" && day > start.AddDays(42)) ? null : prices(id, day)
        );
        IsRight("followed in part: 21 of 24", "never sold at its prices: P3, P4.", "the prices that they had: P5.");
    }

    [Theory]
    [InlineData(10, "It was cut short.")]
    [InlineData(7, "The order lines end before it does")]
    public void ItMayBeCutShort(int weeks, string words)
    {
        business.Trade(weeks, (id, day) => day < start.AddDays(49) ? prices(id, day) : null);
        IsRight("for 7 of its 12 weeks", words);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ADealInItIsLeftOutAndBlamesNoProduct(bool isADiscount)
    {
        business.Trade(12, prices);
        string lines = business.CsvWithADeal(
            line => line.Date > start.AddDays(28) && line.Date < start.AddDays(35) && line.Id[1] == '1',
            0.2,
            isADiscount
        );
        Run run = Call($"fit demand - --period week --trial {seller.TrialFile} --format json", lines);
        Says(run.Error, "24 of 24 products kept to it");
        Assert.InRange(ErrorOf(run), -0.25, 0.25);
    }

    [Fact]
    public void PricesThatWereNeverSwappedAreNotCalledFollowed()
    {
        business.Trade(12, (id, _) => prices(id, start));
        Says(seller.FitWithTrial().Error, "followed in part", "not swapped on time");
    }

    [Fact]
    public void PricesThatAreSetAfterItCountAsTodays()
    {
        business.Trade(12, prices);
        business.Trade(6, (id, _) => Math.Round(1.07 * business.Products[id].Price, 2));
        Run run = seller.FitWithTrial("--format json");
        Assert.Equal(
            run.Texts("id").Select(id => (double?)Math.Round(1.07 * business.Products[id!].Price, 2)),
            run.Numbers("current_price")
        );
    }

    [Fact]
    public void ATrialThatWasNeverRunChangesNothing()
    {
        business.Trade(12, (_, _) => null);
        Run run = seller.FitWithTrial();
        Says(run.Error, "warning: the trial was not followed");
        Assert.Equal(seller.Fit().Output, run.Output);
    }

    [Fact]
    public void AFileThatIsNoTrialIsRefused()
    {
        Refused(seller.Fit($"--trial \"{Example("paper.csv")}\""), "is not a trial, since it has no spell");
        Refused(seller.FitWithTrial($"--output {seller.TrialFile}"), "the output would replace");
        Refused(Call($"fit demand - --period-days 7 --trial {seller.TrialFile}", business.Csv), "dated order lines");
    }

    private void IsRight(params string[] words)
    {
        Run run = seller.FitWithTrial("--format json");
        Says(run.Error, words);
        Assert.InRange(ErrorOf(run), -0.25, 0.25);
        Assert.Equal(run.Texts("id").Select(id => (double?)business.Products[id!].Price), run.Numbers("current_price"));
    }

    private double ErrorOf(Run fit) =>
        fit.Rows.Average(row =>
        {
            TrueProduct truth = business.Products[row.GetProperty("id").GetString()!];
            return (row.GetProperty("price_sensitivity").GetDouble() * truth.Price) - truth.Elasticity;
        });
}
