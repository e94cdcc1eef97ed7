using System.Diagnostics;
using PaymentFunctional.Web.Tests;

namespace PaymentFunctional.Benchmarks;

/// <summary>The page's size, and its times against the command's, which is given the page's own settings.</summary>
internal static class InBrowser
{
    private const int Rounds = 5;

    public static async Task<int> Run()
    {
        using Tool tool = new();
        await using Site site = new();
        await site.Start(compress: true);
        Console.WriteLine(
            $"size: {Megabytes(site, ".br"):F2} MB with Brotli, {Megabytes(site, ".gz"):F2} MB with gzip"
        );
        await Compare(site, tool, "plan at face value", products: 10_000);
        await Compare(site, tool, "careful plan", products: 200);
        return 0;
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
            await tab.GoTo("Your products");

            clock.Restart();
            await tab.Choose("catalogue", file);
            onPage.Add(clock.Elapsed.TotalSeconds);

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
