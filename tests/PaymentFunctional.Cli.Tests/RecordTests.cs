using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace PaymentFunctional.Cli.Tests;

/// <summary>--record, and what check and audit make of a record.</summary>
public sealed class RecordTests : IDisposable
{
    private const string Fit = "fit demand @simulated-order-lines.csv --period week --column id=Item --pool";
    private const string Careful = "--range elasticity=-4:-1.5 --min-chance 70%";

    private readonly Scratch scratch = new();

    public RecordTests()
    {
        Directory.CreateDirectory(scratch["here"]);
        foreach (string file in Directory.GetFiles(Example("")))
        {
            File.Copy(file, scratch[$"here/{Path.GetFileName(file)}"]);
        }
    }

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("solve @catalogue.csv --output @out.xlsx", "profit")]
    [InlineData($"solve {PaperFlags}", "price")]
    [InlineData($"solve @business.csv {Careful}", "chance_of_gain")]
    [InlineData($"plan @business.csv {Careful} --max-working-capital 25000 --output @out.html", "gain_low")]
    [InlineData("plan @business.csv --view terms --max-working-capital 25000", "working_capital")]
    [InlineData("report @business.csv --output @out.html", "gain")]
    [InlineData("report @paper.csv --output @out.html", "cycle_days")]
    [InlineData("sweep @paper.csv --vary default_risk=0.1:0.2:0.05", "profit")]
    [InlineData("break-even @paper.csv --payment-days \"30 60\"", "sales_change")]
    [InlineData("evaluate @paper.csv --price 30 --payment-days 30 --cycle-days 200", "shortfall")]
    [InlineData("audit @paper.csv", "profit_bound")]
    [InlineData(
        "credit --yearly-sales 48000 --margin 30% --interest-rate 9% --bad-debt-30d 0.5% --credit-lift-30d 5%",
        "profit"
    )]
    [InlineData(Fit, "price_sensitivity_se")]
    [InlineData("fit defaults @simulated-ledger.csv", "default_risk")]
    [InlineData("fit defaults @simulated-ledger.csv --by Customer --output @out.csv", "days_late")]
    [InlineData("paper", "cases")]
    public void AnyAnswerIsRunAgainElsewhereAndAMillionthIsDrift(string command, string column)
    {
        Run plain = Here(command);
        Run recorded = Here($"{command} --record @record.json");
        Directory.Move(scratch["here"], scratch["there"]);
        string check = $"check \"{scratch["there/record.json"]}\" --format json";

        Assert.Equal(plain, recorded);
        Assert.Equal((0, "[]\n"), (Call(check).Exit, Call(check).Output));

        Edit("there/record.json", record =>
            SavedTables.Scale(record["results"]!.AsObject().First().Value![0], column, 1.000001)
        );
        Assert.Equal(1, Call(check).Exit);
        Assert.Equal([column], Call(check).Texts("result").Select(name => name!));
    }

    [Fact]
    public void SettingsAreWrittenOutAndAFitsRecordLinksThePlanToTheExport()
    {
        Here($"{Fit} --output @fitted.csv --record @fit.json");
        Here("plan @fitted.csv --settings @settings.txt --order-cost 7 --record @plan.json");
        File.Delete(scratch["here/settings.txt"]);

        JsonNode record = Read("here/plan.json");
        string command = string.Join(' ', record["command"]!.AsArray());
        Assert.StartsWith("plan fitted.csv --order-cost 7 --holding-rate 25%", command, StringComparison.Ordinal);
        JsonNode input = Assert.Single(record["inputs"]!.AsArray())!;
        Assert.Equal((HashOf("fitted.csv"), "fit.json"), ((string?)input["sha256"], (string?)input["made_by"]));
        Assert.Equal(HashOf("simulated-order-lines.csv"), (string?)input["made_from"]![0]!["sha256"]);
        Assert.Equal(0, Here("check @plan.json").Exit);
    }

    [Theory]
    [InlineData("plan.csv")]
    [InlineData("products.csv")]
    public void AChangedOrMissingInputIsNoDrift(string input)
    {
        Here($"{Fit} --output @fitted.csv");
        Here("plan @fitted.csv --settings @settings.txt --output @plan.csv");
        Here("apply @plan.csv --to @products.csv --column id=Item --output @prices.csv --record @apply.json");
        File.Delete(scratch["here/prices.csv"]);
        Assert.Equal(0, Here("check @apply.json").Exit);
        Assert.False(File.Exists(scratch["here/prices.csv"]));

        File.AppendAllText(scratch[$"here/{input}"], "\n");
        Run changed = Here("check @apply.json");
        File.Delete(scratch[$"here/{input}"]);
        Run missing = Here("check @apply.json");

        Assert.Equal((2, 2), (changed.Exit, missing.Exit));
        Assert.Contains($"{input} has changed", changed.Error, StringComparison.Ordinal);
        Assert.Contains($"{input} is missing", missing.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void JoinedFilesAndAFolderAreFoundFromARecordInAnotherFolder()
    {
        Directory.CreateDirectory(scratch["here/lines"]);
        File.Move(scratch["here/simulated-order-lines.csv"], scratch["here/lines/2024.csv"]);
        File.WriteAllText(scratch["here/suppliers.csv"], "sku,supplier\nEspresso beans,Roastery");
        Here(
            "fit demand @lines --period week --column id=Item --join @suppliers.csv --on id=sku --record @../fit.json"
        );
        File.WriteAllText(scratch["here/lines/2025.csv"], "added,later");

        Assert.Equal(
            ["here/lines/2024.csv", "here/suppliers.csv"],
            Read("fit.json")["inputs"]!.AsArray().Select(input => (string)input!["path"]!)
        );
        Assert.Equal(0, Here("check @../fit.json").Exit);
    }

    [Fact]
    public void ARecordInTheFolderThatIsFittedIsNoPartOfItsHistory()
    {
        const string fit = "fit defaults @ledgers --record @ledgers/fit.json";
        Directory.CreateDirectory(scratch["here/ledgers"]);
        File.Move(scratch["here/simulated-ledger.csv"], scratch["here/ledgers/2024.csv"]);

        Assert.Equal((0, 0), (Here(fit).Exit, Here(fit).Exit));
    }

    [Fact]
    public void AnInputThatWillBeGoneIsKeptInTheRecord()
    {
        Call($"solve - --record \"{scratch["here/piped.json"]}\"", File.ReadAllText(Example("catalogue.csv")));
        Here("solve @catalogue.csv --output @catalogue.csv --record @replaced.json");

        Assert.Equal((0, 0), (Here("check @piped.json").Exit, Here("check @replaced.json").Exit));
    }

    [Theory]
    [InlineData("check")]
    [InlineData("audit")]
    public void AnEditedOutputIsWarnedOfAndNeverReplaced(string command)
    {
        Here("plan @business.csv --output @plan.csv --record @plan.json");
        File.AppendAllText(scratch["here/plan.csv"], "edited");

        Assert.Contains("plan.csv has changed", Here($"{command} @plan.json").Error, StringComparison.Ordinal);
        Assert.Equal(2, Here($"{command} @plan.json --output @plan.csv").Exit);
    }

    [Fact]
    public void AuditTakesARecordsCapAndTotals()
    {
        Here("plan @business.csv --max-working-capital 30000 --record @plan.json");
        Assert.Contains("within the cap of 30,000.00", Here("audit @plan.json").Output, StringComparison.Ordinal);
        Assert.Equal(1, Here("audit @plan.json --max-working-capital 20000").Exit);

        Edit("here/plan.json", record => SavedTables.Scale(record["results"]!["summary"]![0], "profit", 1.01));
        Assert.Contains("the whole plan: profit is", Here("audit @plan.json").Output, StringComparison.Ordinal);
        Assert.Equal(["summary.profit"], Here("check @plan.json --format json").Texts("result").Select(name => name!));
    }

    [Theory]
    [InlineData("row", 1, "drift in")]
    [InlineData("column", 1, "drift in")]
    [InlineData("table", 1, "drift in")]
    [InlineData("all columns of another version", 1, "drift in")]
    [InlineData("later format", 2, "upgrade payterms")]
    [InlineData("no inputs", 2, "damaged")]
    [InlineData("no results", 2, "damaged")]
    [InlineData("an output", 2, "\"--output\", which this version cannot run")]
    public void ARecordThatWasTamperedWithNeverPasses(string change, int exit, string message)
    {
        Here("plan @business.csv --record @plan.json");
        Edit("here/plan.json", record =>
        {
            JsonNode results = record["results"]!;
            _ = change switch
            {
                "row" => results["products"]!.AsArray().Remove(results["products"]![5]),
                "column" => results["products"]![0]!.AsObject().Remove("profit"),
                "table" => results.AsObject().Remove("summary"),
                "all columns of another version" => Emptied(record),
                "later format" => (record["format"] = 2) is not null,
                "no inputs" => (record["inputs"] = new JsonArray()) is not null,
                "no results" => record.AsObject().Remove("results"),
                _ => (record["command"] = new JsonArray("plan", "business.csv", "--output", scratch["new.csv"]))
                    is not null,
            };
        });

        Run run = Here("check @plan.json");

        Assert.Equal(exit, run.Exit);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("solve @catalogue.csv --record @catalogue.csv", "end its name in .json")]
    [InlineData("solve @catalogue.csv --output @both.json --record @both.json", "which this command reads or writes")]
    [InlineData("solve @catalogue.csv --record @mine.json", "is no record")]
    [InlineData("solve @catalogue.csv --record @nowhere/record.json --output @out.csv", "folder does not exist")]
    [InlineData("plan @products.csv --record @failed.json", "is missing")]
    public void ARunThatCannotBeRecordedWritesNothing(string command, string message)
    {
        File.WriteAllText(scratch["here/mine.json"], "[]");
        string[] before = [.. Directory.GetFiles(scratch["here"]).Order().Select(File.ReadAllText)];

        Run run = Here(command);

        Assert.Equal(2, run.Exit);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal(before, Directory.GetFiles(scratch["here"]).Order().Select(File.ReadAllText));
    }

    [Theory]
    [InlineData("plan @business.csv --max-working-capital 30000", "html")]
    [InlineData("plan @business.csv --max-working-capital 30000", "xlsx")]
    [InlineData("report @business.csv --max-credit-days 30000", "html")]
    [InlineData("solve @business.csv --max-credit-days 30000", "xlsx")]
    [InlineData("credit @business.csv --yearly-sales 30000 --margin 30%", "html")]
    public void AReportOrAWorkbookSaysWhatMadeIt(string command, string format)
    {
        Here($"{command} --output @out.{format}");
        string text =
            format == "html" ? File.ReadAllText(scratch["here/out.html"]) : LastSheetOf(scratch["here/out.xlsx"]);

        Assert.Contains($"payterms {Jobs.RunRecord.ThisVersion}", text, StringComparison.Ordinal);
        Assert.Contains($">business.csv, SHA-256 {HashOf("business.csv")}<", text, StringComparison.Ordinal);
        Assert.Contains(string.Join(' ', command.Split(' ')[2..4]), text, StringComparison.Ordinal);
        Assert.DoesNotContain(scratch.Folder.Name, text, StringComparison.Ordinal);
    }

    [Fact]
    public void ThatSheetIsPassedOverWhenTheWorkbookIsReadAgain()
    {
        Here("solve @catalogue.csv --output @out.xlsx");

        Assert.DoesNotContain("sheet", Here("check @out.xlsx").Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("check", "fit.json")]
    [InlineData("check", "plan.json")]
    [InlineData("audit", "plan.json")]
    public void ARecordOfFormat1StillRuns(string command, string file) =>
        Assert.Equal(0, Call($"{command} {Stored($"records-1/{file}")}").Exit);

    private static bool Emptied(JsonNode record)
    {
        record["version"] = "0.0.1";
        record["results"] = JsonNode.Parse("""{"products":[{},{},{},{},{},{}]}""");
        return true;
    }

    private static string LastSheetOf(string path)
    {
        using ZipArchive workbook = ZipFile.OpenRead(path);
        using StreamReader sheet = new(
            workbook.Entries.Last(entry => entry.FullName.Contains("worksheets/sheet", StringComparison.Ordinal)).Open()
        );
        return sheet.ReadToEnd();
    }

    /// <summary>A word that starts with @ is a file in this test's folder.</summary>
    private Run Here(string command) =>
        Call(
            string.Join(
                ' ',
                command.Split(' ').Select(word => word is ['@', .. var name] ? $"\"{scratch[$"here/{name}"]}\"" : word)
            )
        );

    private string HashOf(string name) =>
        Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(scratch[$"here/{name}"])));

    private JsonNode Read(string name) => JsonNode.Parse(File.ReadAllText(scratch[name]))!;

    private void Edit(string name, Action<JsonNode> edit)
    {
        JsonNode record = Read(name);
        edit(record);
        File.WriteAllText(scratch[name], record.ToJsonString());
    }
}
