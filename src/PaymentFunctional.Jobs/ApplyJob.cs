namespace PaymentFunctional.Jobs;

/// <summary>A copy of the seller's own export of products, with the prices of a result in it.</summary>
/// <param name="Export">Delimited text.</param>
public sealed record ApplyJob(Source Export)
{
    public static JobOption RelativeOption { get; } =
        new(
            "relative",
            null,
            "Move the export's own price by the advised percentage, as for a list that includes tax."
        );

    internal static JobOption ForceOption { get; } =
        new("force", null, "Write every price of the result, whatever the export holds.") { Rival = RelativeOption };

    public static JobOption[] Options => [RelativeOption, ForceOption];

    public PriceWriting Writing { get; init; }

    /// <summary>The products that one warning names.</summary>
    public int MostNamed { get; init; } = 25;

    /// <summary>What the export must have.</summary>
    public static IReadOnlyList<Field> Reads => PriceUpdate.Columns;

    public static ApplyJob From(Arguments given, Source export) =>
        new(export)
        {
            Writing = (given.Has(RelativeOption), given.Has(ForceOption)) switch
            {
                (true, true) => throw new UsageException(
                    $"{RelativeOption} and {ForceOption} write different prices; give one",
                    ForceOption
                ),
                (true, _) => PriceWriting.Relative,
                (_, true) => PriceWriting.Forced,
                _ => PriceWriting.Checked,
            },
        };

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
                TableOptions.Scale.For(Input.Price.Name)
            );
        }

        View.Of("prices", () => update.Changes).Record(outlet);

        // The list comes before the copy takes its place, so that a failure of either leaves no new file.
        outlet.Write(copy =>
        {
            update.Write(copy);
            if (update.Changes.Rows.Count > 0)
            {
                list(update.Changes);
            }
        });

        outlet.Say(Notice.Summary($"{outlet.Name ?? Export.Name} written: {update.Summary}"));
        foreach (Notice warning in update.Warnings(MostNamed))
        {
            outlet.Say(warning);
        }

        return update.IsComplete ? Verdict.Answered : Verdict.FoundSomething;
    }
}
