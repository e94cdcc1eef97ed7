namespace PaymentFunctional.Tables;

/// <summary>
/// One way to read a file as rows: with one separator, from one sheet or from one array. The rows can be read many
/// times.
/// </summary>
internal sealed record Reading(Func<IEnumerable<Row>> Rows)
{
    /// <summary>The separator of a delimited file, whose rows must all be equally long.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether spaces around a separator are no part of the cells.</summary>
    public bool IsPadded { get; init; }

    public string? Sheet { get; init; }

    /// <summary>For each column of a sheet, the last row that has a value in it.</summary>
    public IReadOnlyList<long> LastFilled { get; init; } = [];

    /// <summary>The key of the JSON array that holds the rows, if they are inside an object.</summary>
    public string? Wrapper { get; init; }

    public bool IsJson => Separator is null && Sheet is null;
}
