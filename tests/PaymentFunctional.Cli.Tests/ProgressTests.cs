using PaymentFunctional.Jobs;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Each long stretch of a job says how far it is.</summary>
public sealed class ProgressTests
{
    [Fact]
    public void PlanningEveryTermForAReportCountsOn()
    {
        PlanJob job = new() { MaxWorkingCapital = 20_000 };
        long[] forTheTable = Heard(job, "business.csv", Format.Csv, "drafts");
        long[] forTheReport = Heard(job, "business.csv", Format.Html, "drafts");

        Assert.True(forTheReport.Length > forTheTable.Length);
        Assert.Equal(forTheReport.Order().Distinct(), forTheReport);
    }

    [Fact]
    public void CarefulCreditCountsItsCustomers()
    {
        CreditJob job = new()
        {
            Odds = new()
            {
                MinChance = 0.7,
                Ranges = new Dictionary<Input, (double, double)> { [Input.CreditLift30d] = (0, 0.1) },
            },
        };

        Assert.Contains(
            6,
            Heard(job, "business.csv", Format.Csv, "customers", new() { ["margin"] = "30%", ["yearly_sales"] = "9000" })
        );
    }

    [Fact]
    public void APooledFitCountsItsProductsAndItsRounds()
    {
        FitDemandJob job = new() { Period = Period.Week, Pools = true };

        Assert.NotEmpty(Heard(job, "simulated-order-lines.csv", Format.Csv, "products fitted"));
        long[] rounds = Heard(job, "simulated-order-lines.csv", Format.Csv, "rounds");
        Assert.NotEmpty(rounds);
        Assert.Equal(Enumerable.Range(1, rounds.Length).Select(round => (long)round), rounds);
    }

    private static long[] Heard(
        Job job,
        string example,
        Format format,
        string things,
        Dictionary<string, string>? flags = null
    )
    {
        Listener outlet = new(format);
        job.Run(new([new Source(example, () => File.OpenRead(Example(example)))], []) { Flags = flags ?? [] }, outlet);
        return
        [
            .. outlet
                .Heard.Where(one => one.Things.Contains(things, StringComparison.Ordinal))
                .Select(one => one.Count),
        ];
    }

    private sealed class Listener(Format format) : Outlet(format, Stream.Null, _ => { })
    {
        public List<(long Count, string Things)> Heard { get; } = [];

        public override void Progress(long count, string things) => Heard.Add((count, things));
    }
}
