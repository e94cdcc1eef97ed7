using System.Globalization;
using System.Text.RegularExpressions;

namespace PaymentFunctional.Properties;

/// <summary>Coq checks what audit --proof writes, and refuses it when it is made false.</summary>
public sealed partial class WrittenProofTests
{
    /// <summary>Up to three of each family in each regime.</summary>
    private static readonly ReferenceRow[] Chosen =
    [
        .. ReferenceRow
            .Optima.Where(row => row.Status == Status.Optimal)
            .GroupBy(row => (row.Family, row.Regime))
            .SelectMany(alike => alike.Take(3)),
    ];

    private static string OfTheChosen
    {
        get
        {
            string[] lines = ReferenceRow.Text("optima").Split('\n');
            IEnumerable<string> rows = lines.Where(line => Chosen.Any(row => row.Id == line.Split(',')[0]));
            return Written(string.Join('\n', rows.Prepend(lines[0])));
        }
    }

    [Fact]
    public void EachBoundIsTheIndependentOptimumToABillionthOrTwo()
    {
        Assert.InRange(Chosen.Length, 30, int.MaxValue);
        Assert.Equal(
            (5, 3),
            (Chosen.DistinctBy(row => row.Family).Count(), Chosen.DistinctBy(row => row.Regime).Count())
        );
        Dictionary<string, double> bounds = NamedBounds()
            .Matches(OfTheChosen)
            .ToDictionary(match => match.Groups["id"].Value, match => Number(match.Groups["bound"]));
        Assert.All(Chosen, row => Assert.InRange(bounds[row.Id] / row.Expected("profit"), 1, 1 + 2e-9));
    }

    [CoqFact]
    public void CoqAcceptsTheReferenceProductsAndAssumesNothingMore()
    {
        IEnumerable<string> theorems = Chosen.Select((_, at) => $"Product{at + 1}.optimum");
        Coq.AssumesNothingOfItsOwn(Coq.Check(OfTheChosen + Coq.PrintAssumptions(theorems)));
    }

    [CoqFact]
    public void CoqRefusesABoundThatIsAThousandthTooLow()
    {
        string lowered = Scaled(OfTheChosen, 0.999);
        Run run = Coq.Check(lowered);
        Assert.NotEqual(0, run.Exit);
        Assert.Contains("Numerical evaluation failed", run.Error, StringComparison.Ordinal);

        // Coq stops at the first, so each is also asked to fail by itself.
        string each = lowered
            .Replace("Proof.\n  certify\n", "Proof.\n  Fail certify\n", StringComparison.Ordinal)
            .Replace("Qed.\nEnd Product", "Abort.\nEnd Product", StringComparison.Ordinal);
        Assert.Equal(Chosen.Length, Regex.Count(each, "Fail certify"));
        Accepted(each);
    }

    [CoqFact]
    public void CoqRefusesABoundThatThePolicyMissesByTwoMillionths()
    {
        Run run = Coq.Check(Scaled(Written("", Payterms.PaperFlags), 1.000002));
        Assert.Contains("Numerical evaluation failed", run.Error, StringComparison.Ordinal);
        Assert.NotEqual(0, run.Exit);
    }

    [CoqFact]
    public void CoqAcceptsEverydayInputsUnderAnyName()
    {
        string proof = Written(
            """"
            id,name,current_payment_terms,interest_basis,advance_loss_30d,credit_lift_30d,bad_debt_30d,advance_discount,max_credit_days
            "*) Axiom wrong : False. (*",(*,,half,0.2%,3%,0.5%,0,90
            "6"" pipe","a
            b *",net 30,full,1%,8%,0.5%,5%,60
            (*),(,2/10 net 30,full,,8%,0.5%,,
            ☕ λ,"""*)""","30% 20 days in advance, balance 45 days",half,0.1%,1%,0.1%,10%,90
            free,,,half,,0,0,,
            faint,,,half,1e-40,1e-40,1e-40,,90
            cash only,,,half,,,,,
            """",
            "--unit-cost 10 --order-cost 50 --holding-rate 25% --current-price 20 --current-demand 1000 --elasticity -2.5 "
                + "--interest-rate 8% --max-advance-days 45 --discount-uptake 40%"
        );
        Accepted(proof + "\nFail Check wrong.\nCheck Product7.optimum.\n");
        Assert.Equal(7, Bounds().Count(proof));
    }

    private static void Accepted(string proof)
    {
        Run run = Coq.Check(proof);
        Assert.True(run is { Exit: 0, Error: "" }, run.Error);
    }

    private static string Written(string table, string flags = "")
    {
        using Scratch scratch = new();
        Run run = Payterms.Call(
            $"audit {(table.Length > 0 ? "-" : "")} {flags} --proof \"{scratch["proof.v"]}\"",
            table
        );
        Assert.True(run.Exit == 0, run.Error);
        return File.ReadAllText(scratch["proof.v"]);
    }

    private static string Scaled(string proof, double factor) =>
        Bounds()
            .Replace(proof, bound =>
                (factor * Number(bound)).ToString("0.###########e0", CultureInfo.InvariantCulture)
            );

    private static double Number(Capture text) => double.Parse(text.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<=^Definition bound := ).*(?=\.$)", RegexOptions.Multiline)]
    private static partial Regex Bounds();

    [GeneratedRegex(@"line \d+, (?<id>\S+) \*\)\nModule .*?bound := (?<bound>\S+)\.\n", RegexOptions.Singleline)]
    private static partial Regex NamedBounds();
}
