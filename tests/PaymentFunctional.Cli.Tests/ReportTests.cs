using System.Diagnostics;
using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>Skips, visibly, where there is no Chromium.</summary>
public sealed class ChromiumTheoryAttribute : TheoryAttribute
{
    public ChromiumTheoryAttribute() =>
        Skip = Installed.Chromium is null
            ? "Chromium is not on the PATH; install it to test the pages in a browser."
            : null;
}

public sealed partial class ReportTests : IDisposable
{
    private const string Hostile = "<script>alert(1)</script><img src=x>&amp;";

    private static readonly string Inspector = File.ReadAllText(Path.Join(AppContext.BaseDirectory, "inspector.js"));

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void OneProductsPageHasEverySectionAndKeepsTextAsText()
    {
        string page = Page($"report {PaperFlags} --id \"{Hostile}\"");
        Says(
            WebUtility.HtmlDecode(page),
            Hostile,
            "Offer 211 days' credit at 31.52",
            "against the payment term",
            "against price and cycle",
            "revenue goes",
            "matter most",
            "change the regime",
            "more than 1.72%",
            "Certified",
            "α2 > d2"
        );
        Assert.DoesNotMatch("<script|<img|http:|https:|NaN", page);
    }

    [Fact]
    public void ACataloguesPageSumsItsProductsAndHoldsThemAllWithoutItsScript()
    {
        string page = Page($"report - {PaperFlags}", Catalogue(10_000));
        Says(
            page,
            "9,900 of 10,000 products",
            "12.4 million a year",
            "100 invalid",
            "gain comes from",
            "prices move",
            "The assumptions"
        );
        Assert.Equal(
            10_000,
            page[
                page.IndexOf("Every product", StringComparison.Ordinal)..page.IndexOf(
                    "The assumptions",
                    StringComparison.Ordinal
                )
            ]
                .Split("<tr><td>")
                .Length - 1
        );
        Assert.DoesNotMatch("<img|http:|https:|NaN", page);
    }

    [ChromiumTheory]
    [InlineData($"report {PaperFlags} --id \"{Hostile}{Hostile}\"", 3)]
    [InlineData(
        $"report {PaperFlags} --market-size 3e9 --max-credit-days 90 "
            + "--max-advance-days 0 --max-price 30 --allowed-payment-days \"0 30 60\"",
        3
    )]
    [InlineData($"report {PaperFlags} --market-size 0.5", 1)]
    [InlineData($"report --unit-cost 10 {AllButCost}", 1)]
    [InlineData($"report - {PaperFlags}", 1)]
    [InlineData(
        $"plan - {PaperFlags} --max-advance-days 0 --max-credit-days 60 "
            + "--supplier A --supplier-order-cost 90 --max-working-capital 99000",
        2
    )]
    [InlineData("paper", 4)]
    [InlineData(
        $"report {PaperFlags} --current-payment-terms n30 --allowed-payment-terms \"2/10 net 30; "
            + "cash\" --discount-uptake 40% "
            + "--days-late 9 --included-tax-rate 20% --order-multiple 12 --price-step 1 --quantity-breaks 60:9.5",
        3
    )]
    public async Task NothingIsClippedOrOverlapsOnADesktopOrAPhone(string command, int plots)
    {
        string frames = string.Concat(
            from width in "1200 360".Split(' ')
            select $"<iframe width={width} height=900 "
                + $"srcdoc=\"{WebUtility.HtmlEncode(Page(command, Catalogue(300)))}\"></iframe>"
        );
        await File.WriteAllTextAsync(
            scratch["harness.html"],
            $"<!doctype html><meta charset=utf-8>{frames}<script>onload = () => {{ {Inspector} }}</script>"
        );
        string[] arguments =
        [
            "--headless",
            "--disable-gpu",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            $"--user-data-dir={scratch["profile"]}",
            "--dump-dom",
            new Uri(scratch["harness.html"]).AbsoluteUri,
        ];
        using Process browser = Process.Start(
            new ProcessStartInfo(Installed.Chromium!, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        string[] streams = await Task.WhenAll(
            browser.StandardOutput.ReadToEndAsync(),
            browser.StandardError.ReadToEndAsync()
        );
        await browser.WaitForExitAsync();

        using JsonDocument result = JsonDocument.Parse(Result().Match(streams[0]).Groups[1].Value);
        Assert.Equal(
            ("[]", plots),
            (result.RootElement.GetProperty("faults").GetRawText(), result.RootElement.GetProperty("plots").GetInt32())
        );
    }

    [GeneratedRegex("RESULT({.*})END")]
    private static partial Regex Result();

    private static string Catalogue(int products) =>
        "id,Description,current_price\n"
        + string.Concat(
            Enumerable
                .Range(0, products)
                .Select(row => $"{Hostile}{row},Café no{row}x,{(row % 100 == 99 ? -1 : 20 + (row % 7))}\n")
        );

    private string Page(string command, string input = "")
    {
        Run run = Call($"{command} --output \"{scratch["page.html"]}\"", input);
        Assert.True(run.Exit < 2, run.Error);
        return File.ReadAllText(scratch["page.html"]);
    }
}
