using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>A price file does what the plan said, and names whatever it leaves.</summary>
public sealed class PriceFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string[] Rows => File.ReadAllLines(scratch["new.csv"])[1..];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("keep-plan", "vat-shop.csv", "", 1, "A,14.00 B,24.00", "\"B\"")]
    [InlineData("keep-plan", "vat-shop.csv", "--relative", 0, "A,14.00 B,25.20", "1 price changed")]
    [InlineData("keep-plan", "vat-shop.csv", "--scale price=1.2", 0, "A,14.00 B,25.20", "1 price changed")]
    [InlineData("keep-plan", "vat-shop.csv", "--force", 0, "A,10.00 B,21.00", "14.00 against 10.00")]
    [InlineData("plan", "stale.csv", "", 1, "A,1000 B,22.10", "\"A\"")]
    [InlineData("nocheck-plan", "nocheck-shop.csv", "", 1, "Beans,222.00", "over a quarter")]
    [InlineData("nocheck-plan", "nocheck-shop.csv", "--relative", 1, "Beans,222.00", "current_price")]
    [InlineData("yen-plan", "yen-shop.csv", "", 0, "A,1250 B,980", "1 price changed")]
    [InlineData("plan", "mark.tsv", "", 0, "A\t2,5\t11,07 B\t3,14\t22,10", "decimal comma because of \"2,5\"")]
    [InlineData(
        "woo-plan",
        "woo-products.csv",
        "",
        0,
        "41,simple,102,Mug,,6.50 102,simple,205,Teapot,,30 43,simple,TEA,Tea,12,11.50",
        "\"TEA\" (sale price 12.00)"
    )]
    [InlineData("plan", "compare.csv", "", 0, "a,Tea,S,A,11.07,10.50 b,Mug,S,B,22.10,", "\"A\" (11.07 against 10.50)")]
    [InlineData(
        "plan",
        "variants.csv",
        "--column id=Title",
        1,
        "a,A,S,,11.07,10.50 a,,M,,10.00,10.50 b,B,S,,22.10,",
        "\"A\" (line 3 stays at 10.00)"
    )]
    [InlineData(
        "tea-plan",
        "shopify-products-new.csv",
        "",
        0,
        "Tea,tea,TEA,Title,Default Title,13.20,,7.00",
        "Shopify"
    )]
    public void EachExportGetsItsRightPrices(
        string result,
        string export,
        string flags,
        int exit,
        string rows,
        string said
    )
    {
        Run run = Call(Apply(Fault($"apply/{result}.csv"), Fault($"apply/{export}"), flags));

        Assert.Equal((exit, rows), (run.Exit, string.Join(' ', Rows)));
        Says(run.Error, said);
    }

    /// <summary>The result raises 10.00 to 10.80, at its limit of 8%.</summary>
    [Theory]
    [InlineData("10.20", "", 0, "10.80", "10.20 against 10.00")]
    [InlineData("9.90", "", 1, "9.90", "where the limit is 8%")]
    [InlineData("10.90", "", 1, "10.90", "a cut, where a rise was advised")]
    [InlineData("10.80", "", 0, "10.80", "1 kept or already as advised")]
    [InlineData("10.80", "--relative", 1, "10.80", "may have been moved already")]
    [InlineData("12.10", "--relative", 0, "13.06", "1 price changed")]
    public void AnExportThatDiffersIsChangedOnlyAsAdvised(string old, string flags, int exit, string price, string said)
    {
        Run run = Call(
            Apply("-", Export($"id,price\nA,{old}\n"), flags),
            "id,current_price,max_price_change,price\nA,10,0.08,10.8\n"
        );

        Assert.Equal((exit, $"A,{price}"), (run.Exit, Rows.Single()));
        Says(run.Error, said);
    }

    [Fact]
    public void RoundingBreaksNoLimitOfThePlan()
    {
        string plan = Call($"plan {Fault("apply/round-cat.csv")} --max-price-change 8% --format csv").Output;
        Run run = Call(Apply("-", Fault("apply/round-shop.csv")), plan);

        Assert.Equal(["M3,0.10", "M4,0.07", "M5,0.19"], Rows);
        Says(run.Error, "rounding would break a limit", "\"M4\"");
    }

    [Fact]
    public void AScaleThatWasSavedForAFitChangesNothingAndIsNamed()
    {
        Run run = Call(
            Apply(Fault("apply/plan.csv"), Fault("apply/shop.csv"), $"--settings {Fault("apply/cents.txt")}")
        );

        Refused(run, "--scale price", "cents.txt, line 2");
        Assert.False(File.Exists(scratch["new.csv"]));
    }

    [Fact]
    public void RelativeAndForceAreNotTakenTogether() =>
        Refused(Call(Apply(Fault("apply/plan.csv"), Fault("apply/shop.csv"), "--relative --force")), "give one");

    [Theory]
    [InlineData("disk", "free space")]
    [InlineData("heap", "not enough memory")]
    [InlineData("size", "grew past the size")]
    public void AListThatCannotBeWrittenLeavesNoNewFile(string full, string cause)
    {
        using FailingStream output = new(
            full switch
            {
                "disk" => new IOException("No space left on device"),
                "heap" => new AggregateException(new InsufficientMemoryException()),
                _ => new ArgumentOutOfRangeException(
                    nameof(full),
                    "Specified file length was too large for the file system."
                ),
            }
        );

        Refused(
            Call(Apply(Fault("apply/plan.csv"), Fault("apply/shop.csv")), [], output),
            cause,
            "No output file was changed"
        );
        Assert.Empty(scratch.Folder.GetFiles());
    }

    private string Export(string text)
    {
        File.WriteAllText(scratch["export.csv"], text);
        return $"\"{scratch["export.csv"]}\"";
    }

    private string Apply(string result, string export, string flags = "") =>
        $"apply {result} --to {export} --output \"{scratch["new.csv"]}\" {flags}";

    private sealed class FailingStream(Exception failure) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer) => throw failure;
    }
}
