namespace PaymentFunctional.Jobs;

/// <summary>What a history needs to know of a row, so that the row itself need not cross between threads.</summary>
internal readonly record struct RowFacts(Place Place, string Id, Currency Currency)
{
    /// <summary>The group that it is pooled with.</summary>
    public required string Group { get; init; }

    /// <summary>Whether it only names the product of the rows below.</summary>
    public bool IsGroupHeading { get; init; }

    /// <summary>What it calls its product, where names are kept.</summary>
    public required string Name { get; init; }

    public Exclusion? Exclusion { get; init; }

    /// <summary>Whether it has no id, and nothing that would be lost without one.</summary>
    public bool IsARemark { get; init; }

    /// <summary>Whether its cells may have slipped.</summary>
    public bool IsMalformed { get; init; }

    /// <summary>The values that are handed on to the results.</summary>
    public required Cell[] Carried { get; init; }

    public string? Problem { get; init; }
}
