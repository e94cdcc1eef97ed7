using System.Diagnostics;
using System.Formats.Tar;
using PaymentFunctional.Web.Tests;

namespace PaymentFunctional.Benchmarks;

/// <summary>The page's size, and its times against the command's, which is given the page's own settings, and a release's.</summary>
internal static class InBrowser
{
    private const int Rounds = 5;
    private const string Release = "f510a2d";

    public static async Task<int> Run()
    {
        using Tool tool = new();
        await using Site site = new();
        await site.Start(compress: true);
        Console.WriteLine(
            $"size: {Megabytes(site, ".br"):F2} MB with Brotli, {Megabytes(site, ".gz"):F2} MB with gzip"
        );
        await Compare(site, tool, "plan at face value", products: 10_000);
        await Compare(site, tool, "careful plan", products: 3000);
        await AgainstTheRelease(site, tool.Scratch, products: 200);
        return 0;
    }

    private static async Task AgainstTheRelease(Site site, Scratch scratch, int products)
    {
        Child.Run("git", "archive", Release, "--output", scratch["release.tar"]);
        Directory.CreateDirectory(scratch["release"]);
        await TarFile.ExtractToDirectoryAsync(scratch["release.tar"], scratch["release"], overwriteFiles: false);
        await using Site released = new() { Project = scratch["release/src/PaymentFunctional.Web"] };
        await released.Start(compress: false);

        string file = scratch["products.csv"];
        Catalogues.WriteWholesaler(file, products);
        List<double> now = [];
        List<double> then = [];
        for (int round = 0; round < Rounds; round++)
        {
            foreach ((Site one, List<double> times) in new[] { (site, now), (released, then) })
            {
                await using Tab tab = await one.Open();
                times.Add(await SecondsToPlan(tab, file));
            }
        }

        Console.WriteLine(
            $"{products:N0} products: {Timing.Median(now):F2} s; at {Release}: {Timing.Median(then):F2} s"
        );
        Console.WriteLine($"page, careful plan against {Release}: {Timing.Median(now) / Timing.Median(then):F2}");
    }

    private static async Task<double> SecondsToPlan(Tab tab, string file)
    {
        await tab.GoTo("Your products");
        Stopwatch clock = Stopwatch.StartNew();
        await tab.Choose("catalogue", file);
        return clock.Elapsed.TotalSeconds;
    }

    /// <summary>
    /// From choosing the file to the report on the screen, against the command that writes the report.
    /// </summary>
    private static async Task Compare(Site site, Tool tool, string kind, int products)
    {
        string file = tool.Scratch["products.csv"];
        Catalogues.WriteWholesaler(file, products);
        List<double> starts = [];
        List<double> onPage = [];
        List<double> byCommand = [];
        for (int round = 0; round < Rounds; round++)
        {
            Stopwatch clock = Stopwatch.StartNew();
            await using Tab tab = await site.Open();
            starts.Add(clock.Elapsed.TotalSeconds);
            onPage.Add(await SecondsToPlan(tab, file));

            string settings = await tab.Save("settings.txt", tool.Scratch);
            string report = tool.Scratch["plan.html"];
            byCommand.Add(tool.Run($"plan \"{file}\" --settings \"{settings}\" --output \"{report}\"").Seconds);
        }

        double page = Timing.Median(onPage);
        double command = Timing.Median(byCommand);
        Console.WriteLine($"from opening to the example's plan: {Timing.Median(starts):F1} s");
        Console.WriteLine($"{products:N0} products: page {page:F1} s; command {command:F2} s");
        Console.WriteLine($"page, {kind}: {page / command:F1}");
    }

    /// <summary>All the folder's files, each as its compressed copy if it has one.</summary>
    private static double Megabytes(Site site, string ending) =>
        Directory
            .EnumerateFiles(site.Folder, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is not (".br" or ".gz"))
            .Sum(path => new FileInfo(File.Exists(path + ending) ? path + ending : path).Length) / 1e6;
}
