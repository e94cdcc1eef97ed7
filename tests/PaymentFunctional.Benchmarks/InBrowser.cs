using System.Diagnostics;
using PaymentFunctional.Web.Tests;

namespace PaymentFunctional.Benchmarks;

/// <summary>The page's size, and its time for 10,000 products against the command's with the page's own settings.</summary>
internal static class InBrowser
{
    private const int Rounds = 3;
    private const string Products = "products.csv";

    public static async Task<int> Run()
    {
        using Tool tool = new();
        await using Site site = new();
        await site.Start(compress: true);
        Console.WriteLine(
            $"page: {Megabytes(site, ".br"):F2} MB with Brotli, {Megabytes(site, ".gz"):F2} MB with gzip"
        );

        Catalogues.WriteWholesaler(tool.Scratch[Products], 10_000);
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
            await tab.Choose("catalogue", tool.Scratch[Products]);
            onPage.Add(clock.Elapsed.TotalSeconds);

            string settings = await tab.Save("settings.txt", tool.Scratch);
            string files = $"\"{tool.Scratch[Products]}\" --output \"{tool.Scratch["plan.html"]}\"";
            byCommand.Add(tool.Run($"plan {files} --settings \"{settings}\"").Seconds);
        }

        double page = Timing.Median(onPage);
        double command = Timing.Median(byCommand);
        Console.WriteLine($"from opening to the example's plan: {Timing.Median(starts):F1} s");
        Console.WriteLine($"a careful plan of 10,000 products: page {page:F1} s; command {command:F2} s");
        Console.WriteLine($"page: {page / command:F1}");
        return 0;
    }

    /// <summary>All the folder's files, each as its compressed copy if it has one.</summary>
    private static double Megabytes(Site site, string ending) =>
        Directory
            .EnumerateFiles(site.Folder, "*", SearchOption.AllDirectories)
            .Where(path => Path.GetExtension(path) is not (".br" or ".gz"))
            .Sum(path => new FileInfo(File.Exists(path + ending) ? path + ending : path).Length) / 1e6;
}
