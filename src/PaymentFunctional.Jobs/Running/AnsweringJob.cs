namespace PaymentFunctional.Jobs;

/// <summary>Writes an answer that is already worked out, in the outlet's format.</summary>
public delegate Verdict Telling(Outlet outlet);

/// <summary>A job that holds its whole answer, so that one run can be written in any number of formats.</summary>
public abstract record AnsweringJob : Job
{
    /// <param name="reading">The table.</param>
    /// <param name="listener">Hears remarks and progress, and takes no results.</param>
    /// <exception cref="UsageException">The table or the options cannot be used at all.</exception>
    public Telling Answer(ReadOptions reading, Outlet listener)
    {
        using InputTable table = Open(reading with { Say = listener.Say });
        return Answer(table, listener);
    }

    private protected sealed override Verdict Run(InputTable table, Outlet outlet)
    {
        outlet.ProtectInput();
        return Answer(table, outlet)(outlet);
    }

    private protected abstract Telling Answer(InputTable table, Outlet listener);
}
