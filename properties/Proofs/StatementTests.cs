using System.Reflection;
using System.Text.RegularExpressions;
using PaymentFunctional.Paper;

namespace PaymentFunctional.Properties;

/// <summary>Coq proves what Statements.v says, and the properties and the paper command go by its names.</summary>
public sealed partial class StatementTests
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "Proofs");

    /// <summary>Within a module, a statement's name starts with a capital, and a helper's does not.</summary>
    private static readonly (string Module, string Name)[] Statements =
    [
        .. from module in Modules().Matches(File.ReadAllText(Path.Join(Folder, "Statements.v"))).AsEnumerable()
        from statement in Definitions().Matches(module.Value).AsEnumerable()
        select (module.Groups[1].Value, statement.Groups[1].Value),
    ];

    private static IEnumerable<string> FullNames => Statements.Select(one => $"{one.Module}.{one.Name}");

    [CoqFact]
    public void EveryStatementIsProvedFromTheRealsAloneAndNoneIsEmpty()
    {
        using Scratch scratch = new();
        string[] files = [.. Directory.GetFiles(Folder, "*.v").Select(path => Path.GetFileName(path))];
        Array.ForEach(files, file => File.Copy(Path.Join(Folder, file), scratch[file]));
        foreach (
            string file in Call("coqdep", ["-sort", .. files])
                .Output.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            Run compiled = Call("coqc", [file]);
            Assert.True(compiled.Exit == 0, compiled.Error);
        }

        string libraries = string.Join(' ', Statements.Select(one => ProofsOf(one.Module)).Distinct());
        File.WriteAllText(
            scratch["Audit.v"],
            $"From PaymentFunctional Require Import Statements Witness.\nFrom PaymentFunctional Require {libraries}."
                + Coq.PrintAssumptions(Statements.SelectMany(Evidence))
        );
        Coq.AssumesNothingOfItsOwn(Call("coqc", ["Audit.v"]));

        Run Call(string program, string[] arguments) =>
            Coq.Call(program, scratch.Folder.FullName, ["-Q", ".", "PaymentFunctional", .. arguments]);
    }

    [Fact]
    public void EveryPropertyOfTheSourcePaperHasAStatementOfItsName()
    {
        string[] properties =
        [
            .. from type in typeof(ClaimProperties).Assembly.GetTypes()
            where type.IsSubclassOf(typeof(ClaimProperties))
            from method in type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            select $"{type.Name.Replace("Properties", "Proofs", StringComparison.Ordinal)}.{method.Name}",
        ];
        Assert.NotEmpty(properties);
        Assert.Empty(properties.Except(Statements.Select(one => $"{ProofsOf(one.Module)}.{one.Name}")));
    }

    [Fact]
    public void AClaimIsCalledProvedOnlyByTheNameOfAStatement()
    {
        string[] proofs = [.. SourcePaper.Claims.Select(claim => claim.Proof).OfType<string>()];
        Assert.Empty(proofs.Except(FullNames));
        Assert.Distinct(proofs);
    }

    [Fact]
    public void ThePaperCommandSaysWhichClaimsAreOnlyTested()
    {
        Run run = Payterms.Call("paper --format json");
        Assert.All(run.Rows, row =>
            Assert.StartsWith(
                OnlyTested().IsMatch(row.GetProperty("claim").GetString()!) ? "only tested; " : "proved in Coq: ",
                row.GetProperty("witness").GetString(),
                StringComparison.Ordinal
            )
        );
    }

    private static string ProofsOf(string module) => module == "Theorems" ? "TheoremProofs" : $"{module}Proofs";

    /// <summary>Its proof and, unless it is a counterexample and so has its own numbers, some that meet its hypotheses.</summary>
    private static IEnumerable<string> Evidence((string Module, string Name) statement)
    {
        string proof = $"{ProofsOf(statement.Module)}.{statement.Name}";
        yield return $"({proof} : {statement.Module}.{statement.Name})";
        if (!statement.Name.EndsWith("Counterexample", StringComparison.Ordinal))
        {
            yield return $"({proof}_met : can_be_met {statement.Module}.{statement.Name})";
        }
    }

    [GeneratedRegex(@"^Module (\w+)\..*?^End \1\.", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Modules();

    [GeneratedRegex(@"Definition ([A-Z]\w+)")]
    private static partial Regex Definitions();

    [GeneratedRegex("^example-|^table-|-joint$")]
    private static partial Regex OnlyTested();
}
