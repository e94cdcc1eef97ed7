namespace PaymentFunctional.Jobs;

/// <summary>A copy of the seller's own export of products, with the prices of a result in it.</summary>
/// <param name="Export">Delimited text.</param>
public sealed record ApplyJob(Source Export)
{
    public PriceWriting Writing { get; init; }

    /// <summary>What the export must have.</summary>
    public static IReadOnlyList<Field> Reads => PriceUpdate.Columns;

    /// <summary>The export as this job understands it.</summary>
    public InputTable Open(ReadOptions reading) =>
        new(
            new([Export], [.. Reads, .. PriceUpdate.OfKnownExports])
            {
                Carried = [.. PriceUpdate.OfKnownExports.Select(field => field.Name)],
                Exports = KnownExports.OfProducts,
                Mappings = reading.Mappings,
                HasHeader = reading.HasHeader,
                Encoding = reading.Encoding,
                DecimalMark = reading.DecimalMark,
                TakesFlags = false,
                Say = reading.Say,
            }
        );

    /// <param name="reading">The result. Its mappings, header, encoding and decimal mark describe the export.</param>
    /// <param name="outlet">Takes the copy.</param>
    /// <param name="list">Takes the prices that changed.</param>
    public Verdict Run(ReadOptions reading, Outlet outlet, Action<SmallTable> list)
    {
        using InputTable result = new(
            reading with
            {
                Fields = AdvisedPrices.Columns,
                Mappings = [],
                HasHeader = true,
                Encoding = null,
                DecimalMark = null,
                IsResultFile = Fields.AreOfResults,
                Say = outlet.Say,
            }
        );
        using InputTable products = Open(reading with { Say = outlet.Say });
        PriceUpdate update = new(new(result, reading.Scales), products, Writing);
        if (update.Refused is [var first, ..] && reading.Scales.ContainsKey(Input.Price.Name))
        {
            throw new UsageException(
                $"--scale price multiplies the result's prices, and they then do not fit {Export.Name}, as in {first}; "
                    + "nothing was changed, so leave it out and try again",
                "--scale price"
            );
        }

        // The list comes before the copy takes its place, so that a failure of either leaves no new file.
        outlet.Write(copy =>
        {
            update.Write(copy);
            if (update.Changes.Rows.Count > 0)
            {
                list(update.Changes);
            }
        });

        outlet.Say($"{outlet.Name ?? Export.Name} written: {update.Summary}");
        foreach (string warning in update.Warnings)
        {
            outlet.Say(warning);
        }

        return update.IsComplete ? Verdict.Answered : Verdict.FoundSomething;
    }
}
