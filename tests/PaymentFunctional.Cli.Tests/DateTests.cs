using System.Globalization;
using static PaymentFunctional.Cli.Tests.Expect;

namespace PaymentFunctional.Cli.Tests;

/// <summary>A date is read rightly or refused. The spellings come from the runtime's own cultures.</summary>
public sealed class DateTests
{
    /// <summary>Tuesdays, since that day is "mar." in several languages, through every month.</summary>
    private static readonly DateTime[] Year =
    [
        .. Enumerable.Range(0, 60).Select(week => new DateTime(2024, 1, 2, 10, 15, 0).AddDays(7 * week)),
    ];

    private static readonly string[] Patterns =
    [
        "d",
        "D",
        "g",
        "f",
        "d MMMM yyyy",
        "d MMM yyyy",
        "dd-MMM-yy",
        "MMMM d, yyyy",
        "ddd d MMM yyyy",
        "ddd dd/MM/yyyy",
        "dddd d MMMM yyyy HH.mm",
        "ddd, MMM d, yyyy",
        "yyyy MMM d",
    ];

    [Theory]
    [InlineData(
        "en-US en-GB en-AU de-DE de-AT fr-FR fr-CA es-ES es-MX it-IT nl-NL pt-BR pt-PT sv-SE da-DK nb-NO id-ID"
    )]
    public void EverySpellingOfASupportedLanguageIsRead(string cultures) =>
        Assert.All(Histories(cultures.Split(' ').Select(CultureInfo.GetCultureInfo)), texts =>
            Assert.Equal(Year.Select(moment => (DateOnly?)DateOnly.FromDateTime(moment)), Read(texts))
        );

    [Fact]
    public void NoSpellingOfAnyLanguageIsMisread()
    {
        CultureInfo[] cultures = CultureInfo.GetCultures(CultureTypes.SpecificCultures);
        Assert.True(cultures.Length > 100, "The runtime has no cultures; install ICU.");
        IEnumerable<string> misread =
            from culture in cultures
            from texts in Histories([culture])
            from one in Read(texts).Index()
            where one.Item is { } date && date != DateOnly.FromDateTime(Year[one.Index])
            select $"{culture.Name}: {texts[one.Index]} as {one.Item:O}";
        Assert.True(!misread.Any(), string.Join('\n', misread.DistinctBy(one => one.Split(':')[0])));
    }

    [Theory]
    [InlineData(
        "2025-03-14",
        "2025/3/14",
        "20250314",
        "2025-03-14T23:59:59+02:00",
        "2025-03-14 08:26",
        "2025年3月14日"
    )]
    [InlineData("2025-03-14", "14/03/2025", "14.3.25", "3/14/2025 8:26 PM", "14-Mar-25", "March 14th, 2025", "14MAR25")]
    [InlineData("2025-03-14", "20250314T101500Z", "20250314101500", "2025-W11-5", "2025W115", "45730", "45730.75")]
    [InlineData("2025-03-01", "Mar 2025", "2025-03", "03/2025", "Mar-25", "2025年3月")]
    [InlineData("2024-12-30", "2025-W01", "2025-w1")]
    [InlineData(null, "3/4/2025", "31/02/2025", "soon", "12:30", "14/03/0025", "2025-W53", "", "1741910400", "2025")]
    [InlineData(null, "3 marraskuuta 2025", "KW 10 2025", "2025 Q01", "Mar 14", "14-Mar", "14/03 10.30", "R7.3.14")]
    public void ADateIsReadExactlyOrNotAtAll(string? date, params string[] texts) =>
        Assert.All(texts, text => Assert.Equal(date, Read([text])[0]?.ToString("O", CultureInfo.InvariantCulture)));

    [Theory]
    [InlineData("Mddyy")]
    [InlineData("dMMyy")]
    [InlineData("MMM-dd")]
    [InlineData("yy-MM-dd")]
    [InlineData("yy/M/d")]
    [InlineData("yy-MMM-dd")]
    public void WhatOnlyTheWholeFileShowsToBeDoubtfulIsRefused(string pattern) =>
        Assert.All(Read(Written(pattern, CultureInfo.InvariantCulture)), date => Assert.Null(date));

    [Theory]
    [InlineData("'mar.' dd/MM/yyyy", "")]
    [InlineData("dd.MM.yy", "")]
    [InlineData("M/d/yy", "")]
    [InlineData("yyyyMMdd'T101500Z'", "")]
    [InlineData("yy-MM-dd", "--dates ymd")]
    public void AHistoryGivesOneFitInEverySpelling(string pattern, string flags) =>
        AssertIsClean(Fit(Respelled(date => date.ToString(pattern, CultureInfo.InvariantCulture)), flags));

    [Fact]
    public void SerialsAndWeeksGiveThatFitToo()
    {
        AssertIsClean(Fit(Respelled(date => $"{45292 + date.DayOfYear - 1}")));
        AssertIsClean(Fit(Respelled(date => $"2024-W{(date.DayOfYear + 6) / 7:00}-1")));
        AssertIsClean(Fit(Respelled(date => $"2024-W{(date.DayOfYear + 6) / 7:00}")));
    }

    [Fact]
    public void AYearThatMayComeFirstIsAskedFor() =>
        Refused(Fit(Respelled(date => date.ToString("yy-MM-dd", CultureInfo.InvariantCulture))), "--dates ymd");

    [Fact]
    public void MonthsAreNotSummedByWeek()
    {
        string months = Respelled(date => date.ToString("MMM-yy", CultureInfo.InvariantCulture));
        Says(Fit(months).Texts("fit_note")[0]!, "names only a month");
        Assert.Equal(6, Call("fit demand - --period month --format json", months).Numbers("observations")[0]);
    }

    [Fact]
    public void DatesThatASpreadsheetHalfConvertedAreRefused()
    {
        string command = $"fit demand {Fault("half-converted-dates.xlsx")} --period week";
        Refused(Call(command), "swapped day and month", "line 3", "line 4");
        Says(Call($"{command} --dates dmy").Error, "warning: a spreadsheet seems to have swapped");
    }

    [Fact]
    public void AWrongYearIsNamedAndLeftOut()
    {
        Run run = Call($"fit demand {Fault("typo-year.csv")} --period week --format json");
        AssertIsClean(run);
        Assert.Equal((1, 25), (run.Exit, run.Numbers("observations")[0]));
        Says(run.Texts("fit_note")[0]!, "line 5: date \"2014-01-22\" is far");
    }

    [Theory]
    [InlineData("2024-01-22,Tea,78", "2024-01-42,Tea,78")]
    [InlineData("2024-01-22,Tea,78", "2024-01-22,Tea,7B")]
    public void AWeekThatAnInvalidLineLeavesEmptyIsMissing(string line, string slip) =>
        AssertIsClean(Fit(string.Join('\n', Clean()).Replace(line, slip, StringComparison.Ordinal)));

    private static void AssertIsClean(Run run)
    {
        Assert.Equal(0.2473, run.Numbers("price_sensitivity")[0] ?? 0, 4);
        Assert.Equal(3179, run.Numbers("current_demand")[0] ?? 0, 0);
    }

    private static string[] Clean() => File.ReadAllLines(Fault("clean.csv").Trim('"'));

    private static string Respelled(Func<DateOnly, string> spell)
    {
        string[] lines = Clean();
        IEnumerable<string> rows = lines[1..]
            .Select(line => spell(DateOnly.Parse(line[..10], CultureInfo.InvariantCulture)) + line[10..]);
        return string.Join('\n', rows.Prepend(lines[0]));
    }

    private static Run Fit(string lines, string flags = "") =>
        Call($"fit demand - --period week --format json {flags}", lines);

    private static IEnumerable<string[]> Histories(IEnumerable<CultureInfo> cultures) =>
        cultures.SelectMany(culture => Patterns.Select(pattern => Written(pattern, culture))).DistinctBy(string.Concat);

    private static string[] Written(string pattern, CultureInfo culture) =>
        Array.ConvertAll(Year, moment => moment.ToString(pattern, culture));

    /// <summary>Null for a date that is refused, alone or with its whole file.</summary>
    private static DateOnly?[] Read(string[] texts)
    {
        DateStyle style = DateStyle.Of(texts.Select(text => (1L, text)), told: null);
        return Array.ConvertAll(texts, text => style.Doubt is null ? style.Read(text, out _) : null);
    }
}
