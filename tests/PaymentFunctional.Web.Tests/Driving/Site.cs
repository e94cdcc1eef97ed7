using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;
using Microsoft.Playwright;

namespace PaymentFunctional.Web.Tests;

/// <summary>
/// The published page, served as plain files from a folder of a loopback host, and a Chromium to open it in.
/// </summary>
internal sealed class Site : IAsyncDisposable
{
    private const string Subfolder = "/prices";

    private readonly Scratch published = new();
    private readonly ConcurrentQueue<string> requests = [];
    private WebApplication? host;
    private IPlaywright? playwright;
    private IBrowser? browser;

    public string Folder => published["wwwroot"];

    public string Address => $"{host!.Urls.Single()}{Subfolder}/index.html";

    /// <summary>Every path that the host has been asked for.</summary>
    public IReadOnlyCollection<string> Requests => requests;

    /// <summary>The page's project: this checkout's, unless a benchmark names a release's.</summary>
    public string Project { get; init; } = OwnProject();

    /// <summary>A content policy that the host sends with every file.</summary>
    public string? Policy { get; set; }

    /// <param name="compress">Whether to publish the compressed copies too, which takes long.</param>
    public async Task Start(bool compress)
    {
        await Publish(compress);

        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        host = builder.Build();
        host.Use(
            (context, next) =>
            {
                requests.Enqueue(context.Request.Path);
                context.Response.Headers.ContentSecurityPolicy = Policy;
                return next(context);
            }
        );
        host.UseStaticFiles(
            new StaticFileOptions { FileProvider = new PhysicalFileProvider(Folder), RequestPath = Subfolder }
        );
        await host.StartAsync();

        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Installed.Chromium });
    }

    /// <summary>A new tab, once it shows its first answer.</summary>
    public async Task<Tab> Open(int width = 1280, bool isDark = false, string view = "")
    {
        IPage page = await browser!.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = width, Height = 900 },
                ColorScheme = isDark ? ColorScheme.Dark : ColorScheme.Light,
            }
        );
        Tab tab = new(page);
        await page.GotoAsync(Address + view);
        await tab.Settled();
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        await (browser?.DisposeAsync() ?? default);
        playwright?.Dispose();
        await (host?.DisposeAsync() ?? default);
        published.Dispose();
    }

    private static string OwnProject([CallerFilePath] string here = "") =>
        Path.GetFullPath(Path.Join(here, "../../../../src/PaymentFunctional.Web"));

    private async Task Publish(bool compress)
    {
        string[] arguments =
        [
            "publish",
            Project,
            "--output",
            published.Folder.FullName,
            "-nodeReuse:false",
            $"-p:CompressionEnabled={compress}",
        ];
        using Process dotnet = Process.Start(
            new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true }
        )!;
        string log = await dotnet.StandardOutput.ReadToEndAsync();
        await dotnet.WaitForExitAsync();
        if (dotnet.ExitCode != 0)
        {
            throw new InvalidOperationException($"The page could not be published:\n{log}");
        }
    }
}
