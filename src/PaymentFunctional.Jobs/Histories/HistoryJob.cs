namespace PaymentFunctional.Jobs;

/// <summary>A job that sums many rows for each id, and hands on the inputs of a plan that are joined to them.</summary>
public abstract record HistoryJob : Job
{
    public sealed override IReadOnlyList<Field> Reads => [.. Own, .. Carried];

    /// <summary>The fields that it reads itself, other than <see cref="ByHeading"/>.</summary>
    private protected abstract IEnumerable<Field> Needs { get; }

    /// <summary>The fields whose columns its options name.</summary>
    private protected virtual IEnumerable<(Field Field, string Heading)> ByHeading => [];

    private protected virtual IReadOnlyList<ExportLayout> Exports => [];

    /// <summary>The inputs of the job that its results are for.</summary>
    private protected virtual IEnumerable<Field> Wanted => Fields.OfAPlansProduct;

    private Field[] Own => [.. Needs.Union(ByHeading.Select(one => one.Field))];

    private Field[] Carried => [.. Wanted.ExceptBy(Own.Select(one => one.Name), one => one.Name)];

    private protected sealed override ReadOptions Completed(ReadOptions reading) =>
        reading with
        {
            Mappings = ByHeading
                .Select(one => KeyValuePair.Create(one.Field.Name, one.Heading))
                .UnionBy(reading.Mappings, pair => pair.Key)
                .ToDictionary(),
            MappedByOwnFlag = [.. ByHeading.Select(one => one.Field).Except(Needs).Select(one => one.Name)],
            Carried = [.. Carried.Select(one => one.Name)],
            Exports = Exports,
        };
}
