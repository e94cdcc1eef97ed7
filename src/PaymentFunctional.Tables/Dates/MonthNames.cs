namespace PaymentFunctional.Tables;

/// <summary>
/// The months' names and usual abbreviations in English, German, French, Spanish, Italian, Dutch, Portuguese, Swedish,
/// Danish, Norwegian and Indonesian. Only a whole word counts: the Finnish for November starts with "mar".
/// </summary>
internal static class MonthNames
{
    private static readonly string[] Spellings =
    [
        "jan january januar jän jänner janv janvier ene enero gen genn gennaio januari janeiro",
        "feb febr february februar feber fév févr février fev fevr fevrier febrero febb febbraio februari fevereiro",
        "mar march mär märz maerz marz mrz mars marzo maa maart mrt março marco marts maret",
        "apr april avr avril abr abril aprile",
        "may mai mayo mag magg maggio mei maio maj",
        "jun june juni juin junio giu giugno junho",
        "jul july juli juil juill juillet julio lug lugl luglio julho",
        "aug august aoû août aou aout ago agosto augustus augusti agu agt agustus",
        "sep sept september septembre septiembre set setiembre sett settembre setembro",
        "oct october okt oktober octobre octubre ott ottobre out outubro",
        "nov november novembre noviembre novembro",
        "dec december dez dezember déc décembre decembre dic diciembre dicembre dezembro des desember",
    ];

    private static readonly Dictionary<string, int> Months = Spellings
        .SelectMany((names, at) => names.Split(' ').Select(name => (Name: name, Month: at + 1)))
        .ToDictionary(one => one.Name, one => one.Month, StringComparer.OrdinalIgnoreCase);

    /// <summary>From 1 to 12; 0 if the word names no month.</summary>
    public static int Of(ReadOnlySpan<char> word) =>
        Months.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out int month) ? month : 0;
}
