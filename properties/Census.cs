using System.Globalization;
using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;

[assembly: Properties(Replay = "(12345,67891)", MaxTest = 500, QuietOnSuccess = true)]

namespace PaymentFunctional.Properties;

/// <summary>
/// Runs a seeded property whose cases each name their kind, reports the counts, and fails if a needed kind was starved.
/// </summary>
internal static class Census
{
    public const string Skipped = "skipped";

    public static readonly string[] Regimes = ["Advance", "Cash", "Credit"];

    /// <summary>A needed kind must make up at least one case in this many.</summary>
    private const int Rarest = 100;

    /// <summary>
    /// PROPERTY_SCALE multiplies the number of cases, for a longer or a quicker search than CI makes.
    /// </summary>
    private static readonly double Scale = double.Parse(
        Environment.GetEnvironmentVariable("PROPERTY_SCALE") ?? "1",
        CultureInfo.InvariantCulture
    );

    public static void Run<T>(
        ITestOutputHelper output,
        Arbitrary<T> cases,
        int count,
        string[] needed,
        Func<T, string> property
    )
    {
        int tried = (int)Math.Ceiling(count * Scale);
        SortedDictionary<string, int> kinds = [];
        Check.One(
            Config.QuickThrowOnFailure.WithMaxTest(tried).WithReplay(12345, 67891).WithQuietOnSuccess(true),
            Prop.ForAll(cases, value =>
            {
                string kind = property(value);
                kinds[kind] = kinds.GetValueOrDefault(kind) + 1;
            })
        );
        string report = string.Join(", ", kinds.Select(kind => $"{kind.Key}: {kind.Value}"));
        output.WriteLine(report);
        Assert.All(needed, kind =>
            Assert.True(kinds.GetValueOrDefault(kind) * Rarest >= tried, $"Starved of '{kind}' cases. {report}")
        );
    }

    /// <summary>A count that a quicker search does not cut, where fewer cases would starve a kind by chance.</summary>
    public static int AtLeast(int count) => (int)(count / Math.Min(1, Scale));

    public static string Kind(this Outcome outcome) =>
        outcome is Outcome.Optimal optimal ? optimal.Plan.Policy.Regime.ToString() : outcome.Status.ToString();
}
