namespace PaymentFunctional.Jobs;

/// <summary>One thing that can be done with a table. Its options are its properties.</summary>
public abstract record Job
{
    /// <summary>What it reads from each row, with these options.</summary>
    public abstract IReadOnlyList<Field> Reads { get; }

    /// <summary>The table as this job understands it.</summary>
    public InputTable Open(ReadOptions reading) =>
        new(Completed(reading with { Fields = Reads, IsResultFile = Fields.AreOfResults }));

    /// <exception cref="UsageException">The table or the options cannot be used at all.</exception>
    public Verdict Run(ReadOptions reading, Outlet outlet)
    {
        using InputTable table = Open(reading with { Say = outlet.Say });
        return Run(table, outlet);
    }

    private protected virtual ReadOptions Completed(ReadOptions reading) => reading;

    private protected abstract Verdict Run(InputTable table, Outlet outlet);
}
