namespace PaymentFunctional.Properties;

/// <summary>The design of a trial, on products with any mix of limits and price points.</summary>
public sealed class TrialProperties(ITestOutputHelper output)
{
    private static readonly DateOnly Start = new(2026, 1, 5);

    [Fact]
    public void ATrialKeepsEveryLimitSwapsEachSpellAndEndsAtTodaysPrices() =>
        Census.Run(output, Sample.Of(Families.Retail), 300, ["all take part", "some are left out"], sample =>
        {
            Random random = new(sample.Seed);
            Scenario[] products = Products(random);
            TrialOptions options = new(Start)
            {
                SpellWeeks = random.Next(1, 5),
                Weeks = random.Next(8, 17),
                Step = random.Between(0.02, 0.2),
                Seed = random.Next(),
            };
            PriceTrial trial = Design(products, options);
            Assert.Equal(products.Length, trial.LeftOut.Count + trial.Spells.DistinctBy(spell => spell.Id).Count());
            Assert.All(trial.Spells.GroupBy(spell => spell.Id), own =>
            {
                ScenarioInputs given = products.Single(product => product.Id == own.Key).Inputs;
                TrialSpell[] spells = [.. own];
                Assert.Equal((Start, given.CurrentPrice), (spells[0].FirstDay, spells[0].CurrentPrice));
                Assert.Equal(
                    new(
                        own.Key,
                        spells.Length,
                        Start.AddDays(7 * options.Weeks),
                        null,
                        spells[^2].Price,
                        spells[0].CurrentPrice
                    ),
                    spells[^1]
                );
                Assert.Equal(2, spells[..^1].DistinctBy(spell => spell.Price).Count());
                Assert.All(spells[..^1].Index(), one =>
                {
                    Assert.Equal(
                        (one.Item.LastDay?.AddDays(1), one.Item.Price),
                        (spells[one.Index + 1].FirstDay, spells[one.Index + 1].CurrentPrice)
                    );
                    Assert.True(one.Index == 0 || one.Item.Price != one.Item.CurrentPrice);
                    KeepsItsLimits(given, one.Item.Price, options.Step);
                });
            });
            Assert.Equal(trial.Spells.ToHashSet(), Design([.. products.Reverse()], options).Spells.ToHashSet());
            return trial.LeftOut.Count == 0 ? "all take part" : "some are left out";
        });

    [Fact]
    public void TheCoinIsFairAndEachPairGoesOppositeWays()
    {
        Scenario[] products =
        [
            .. Enumerable
                .Range(0, 10)
                .Select(at => (CashShop with { Id = $"P{at}", CurrentDemand = 1000 * (1 + at) }).Build()),
        ];
        bool[][] upFirst =
        [
            .. Enumerable
                .Range(0, 400)
                .Select(seed =>
                    Design(products, new(Start) { Seed = seed })
                        .Spells.Take(10)
                        .Select(spell => spell.Price > spell.CurrentPrice)
                        .ToArray()
                ),
        ];
        Assert.All(upFirst, trial => Assert.All(trial.Chunk(2), pair => Assert.NotEqual(pair[0], pair[1])));
        Assert.All(Enumerable.Range(0, 10), at => Assert.InRange(upFirst.Count(trial => trial[at]), 165, 235));
        Assert.InRange(upFirst.Count(trial => trial[0] == trial[2]), 165, 235);
    }

    private static PriceTrial Design(Scenario[] products, TrialOptions options) =>
        PriceTrial.Design(products, new double?[products.Length], options).Value();

    private static void KeepsItsLimits(ScenarioInputs given, double price, double step)
    {
        const double slack = 1e-9;
        double today = given.CurrentPrice!.Value;
        double points = (price - (given.PriceEnding ?? 0)) / (given.PriceStep ?? 0.01);
        Assert.InRange(price, (given.MinPrice ?? 0) - slack, (given.MaxPrice ?? double.MaxValue) + slack);
        Assert.InRange(
            Math.Abs((price / today) - 1),
            0,
            Math.Min(given.MaxPriceChange ?? 1, given.PriceStep is null ? step : 2 * step) + slack
        );
        Assert.InRange(price, Math.Min(today, given.UnitCost!.Value) - slack, double.MaxValue);
        Close(Math.Round(points), points, 0, 1e-6);
    }

    /// <summary>The first has room for certain.</summary>
    private static Scenario[] Products(Random random) =>
        [
            (CashShop with { Id = "first", CurrentPrice = 19.99 }).Build(),
            .. Enumerable
                .Range(0, random.Next(6))
                .Select(at =>
                {
                    double price = Math.Round(random.LogBetween(2, 300), 2);
                    double? step = random.OneOf<double?>(null, null, 0.05, 1);
                    return (
                        CashShop with
                        {
                            Id = $"P{at}",
                            CurrentPrice = price,
                            UnitCost = price * random.Between(0.4, 1.05),
                            CurrentDemand = random.OneOf(1000, random.LogBetween(10, 1e5)),
                            MinPrice = random.OneOf<double?>(null, price, price * random.Between(0.9, 1.03)),
                            MaxPrice = random.OneOf<double?>(null, price * random.Between(1.03, 1.1)),
                            MaxPriceChange = random.OneOf<double?>(null, null, 0.05, 0),
                            PriceStep = step,
                            PriceEnding = step == 1 ? 0.99 : null,
                        }
                    ).Build();
                }),
        ];
}
