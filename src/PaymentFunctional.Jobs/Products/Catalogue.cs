namespace PaymentFunctional.Jobs;

/// <summary>A table's rows as products.</summary>
internal sealed class Catalogue
{
    private readonly InputTable table;
    private readonly RowInputs inputs;
    private readonly Action<Notice> say;
    private long stopped;
    private List<Row>? kept;

    /// <summary>
    /// Stops the command if every row lacks the same inputs. One that only some rows need makes those rows invalid.
    /// </summary>
    /// <param name="table">The rows.</param>
    /// <param name="outlet">Hears of the rows that are passed over.</param>
    /// <param name="alsoNeeded">What the command needs besides a product's inputs.</param>
    /// <param name="supplied">What the command fills in, in place of the other form.</param>
    public Catalogue(
        InputTable table,
        Outlet outlet,
        IEnumerable<Input>? alsoNeeded = null,
        IReadOnlyCollection<Input>? supplied = null
    )
    {
        this.table = table;
        say = outlet.Say;
        inputs = new(table);
        table.Require(MissingEverywhere(supplied ?? []).Union(alsoNeeded ?? []));
    }

    /// <summary>What is uncertain, if the odds are asked for.</summary>
    public RowOdds? Odds { get; init; }

    /// <summary>Whether the rows must be kept in memory, since a table is read only once.</summary>
    public bool IsReadTwice { get; init; }

    /// <summary>The table's rows, less those of products that a fit found to have stopped selling.</summary>
    public IEnumerable<Row> Rows()
    {
        return IsReadTwice ? kept ??= [.. Read()] : Read();

        IEnumerable<Row> Read() => table.ColumnOf(Product.FitStatusName) < 0 ? table.Rows() : Selling();
    }

    /// <summary>Reads, checks and solves some rows, on the calling thread.</summary>
    public Product[] Solve(List<Row> rows)
    {
        List<CheckedRow> read = rows.ConvertAll(Check);
        if (Odds is { } odds)
        {
            return
            [
                .. read.Select(one =>
                    one.ToProduct(one.Scenario is null ? null : odds.Advise(one.Scenario, one.Uncertainties))
                ),
            ];
        }

        // A lone product takes the narrow vectors, which are already compiled.
        Scenario[] valid = [.. read.Select(one => one.Scenario).OfType<Scenario>()];
        IReadOnlyList<Advice> advice = valid is [var only] ? [Advice.For(only)] : Advice.ForEach(valid, maxThreads: 1);
        int next = 0;
        return [.. read.Select(one => one.ToProduct(one.Scenario is null ? null : advice[next++]))];
    }

    /// <summary>Every product in order, checked but not solved.</summary>
    public List<Product> Unsolved() =>
        [
            .. Chunks
                .Map(Rows(), rows => rows.ConvertAll(Check))
                .SelectMany(chunk => chunk)
                .Select(one => one.ToProduct(null)),
        ];

    /// <summary>Every product in order, solved a chunk at a time.</summary>
    public IEnumerable<Product> Products() => Chunks.Map(Rows(), Solve).SelectMany(chunk => chunk);

    /// <summary>Writes each product's rows of results, or a lone product in words.</summary>
    public Verdict Write(
        Outlet outlet,
        IReadOnlyList<Column> columns,
        Func<Product, IEnumerable<ResultRow>> rowsOf,
        Action<Product, TextWriter> describe
    ) =>
        (Results.For(table, columns) with { KeepsInput = () => table.IsWhollyKept && stopped == 0 }).Write(
            outlet,
            Rows(),
            rows => Solve(rows).SelectMany(rowsOf),
            (row, writer) => describe(Solve([row])[0], writer)
        );

    private IEnumerable<Row> Selling()
    {
        foreach (Row row in table.Rows())
        {
            if (
                table
                    .Read(row)
                    .TextIn(Product.FitStatusName)
                    .Trim()
                    .Equals(FitStatus.Stopped.Name(), StringComparison.OrdinalIgnoreCase)
            )
            {
                stopped++;
                continue;
            }

            yield return row;
        }

        if (stopped > 0)
        {
            say(
                Notice.Note(
                    $"{Display.Plural(stopped, "stopped product")} passed over; to price one, clear its fit_status and give its demand"
                )
            );
        }
    }

    private CheckedRow Check(Row source)
    {
        InputRow row = table.Read(source);
        (Scenario? scenario, InputError[] errors) = Scenario.Create(inputs.In(row)).Split();
        if (Odds is null || scenario is null)
        {
            return new(row, row.IsReadable ? scenario : null, errors, []);
        }

        (Uncertainty[] uncertainties, errors) = Odds.In(row);
        return new(row, row.IsReadable && errors is [] ? scenario : null, errors, uncertainties);
    }

    private IEnumerable<Input> MissingEverywhere(IReadOnlyCollection<Input> supplied)
    {
        IReadOnlyList<Input> missing = Missing(input => table.Has(input));
        foreach (InputRow row in missing.Count > 0 ? table.Preview().TakeWhile(_ => missing.Count > 0) : [])
        {
            // A row that lacks something else as well, such as a footnote, shows nothing.
            IReadOnlyList<Input> lacked = Missing(input => supplied.Contains(input) || row.Has(input));
            missing = lacked.Any(input => table.Has(input)) ? missing : [.. missing.Intersect(lacked)];
        }

        return missing;

        IReadOnlyList<Input> Missing(Func<Input, bool> has) =>
            ScenarioInputs.Missing(input => has(input) && !supplied.Contains(input.OtherForm));
    }

    private sealed record CheckedRow(InputRow Row, Scenario? Scenario, InputError[] Errors, Uncertainty[] Uncertainties)
    {
        public Product ToProduct(Advice? advice) =>
            new(Row, advice?.Scenario ?? Scenario, Errors, advice) { Uncertainties = Uncertainties };
    }
}
