using PaymentFunctional.Jobs;

namespace PaymentFunctional.Cli.Tests;

/// <summary>What a job says keeps its options as values, for each shell to word.</summary>
public sealed class NoticeTests
{
    [Fact]
    public void AWarningSaysWhichOptionWouldCureIt()
    {
        List<Notice> heard = [];
        Source source = new("products.csv", () => File.OpenRead(Example("business.csv")));
        ReadOptions reading = new([source], []) { Flags = { ["order_cost"] = "10" } };

        new SolveJob().Run(reading, new(Format.Csv, Stream.Null, heard.Add));

        Notice warning = Assert.Single(heard, notice => notice.Kind == NoticeKind.Warning);
        Assert.Contains(TableOptions.Set.Give("order_cost", "10"), MentionsIn(warning.Text));
        Assert.DoesNotContain("--", warning.Worded(_ => "a control"), StringComparison.Ordinal);
    }

    [Fact]
    public void LineTotalsThatPassForPricesGetACureThatCanBeTyped()
    {
        IEnumerable<string> lines = Enumerable
            .Range(0, 40)
            .Select(day => $"{new DateOnly(2024, 1, 1).AddDays(3 * day):O},{1 + (day % 3)},{10 * (1 + (day % 3))}");

        Run run = Call(
            "fit demand - --period week --format csv",
            string.Join('\n', lines.Prepend("date,quantity,price"))
        );

        Assert.Contains("add --column amount=HEADING and add --column price=\n", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("max-working-capital", "lots")]
    [InlineData("view", "everything")]
    [InlineData("range", "elasticity")]
    [InlineData("min-chance", "2")]
    public void ABadOptionIsTheCulpritOfItsError(string name, string value)
    {
        JobOption option = PlanJob.Options.Single(one => one.Name == name);

        UsageException error = Assert.Throws<UsageException>(() => PlanJob.From(new() { { option, value } }));

        Assert.Equal(name, error.Culprit?.Option.Name);
        Assert.DoesNotContain("--", error.Text.Worded(_ => "a control"), StringComparison.Ordinal);
    }

    private static List<Mention> MentionsIn(Phrase phrase)
    {
        List<Mention> mentions = [];
        phrase.Worded(mention =>
        {
            mentions.Add(mention);
            return "";
        });
        return mentions;
    }
}
