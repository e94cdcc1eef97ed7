namespace PaymentFunctional.Cli;

/// <summary>The one reader that every command uses: a file, flags or both, as rows of the inputs that the command knows.</summary>
internal sealed class InputTable : IDisposable
{
    private readonly SourceFile? file;
    private readonly Table? table;
    private readonly Terminal terminal;
    private readonly Dictionary<Input, Binding> bound;
    private readonly Dictionary<string, int> foreign = [];

    /// <param name="options">The file and the flags.</param>
    /// <param name="inputs">The inputs that the command knows.</param>
    /// <param name="supplied">Those of them that the command fills in itself.</param>
    /// <param name="terminal">For standard input, notes and progress.</param>
    public InputTable(
        ReadOptions options,
        IReadOnlyList<Input> inputs,
        IReadOnlyCollection<Input> supplied,
        Terminal terminal
    )
    {
        this.terminal = terminal;
        file = options.Path is null ? null : new(options.Path, options.Encoding, options.Sheet, terminal);
        try
        {
            table = file is null
                ? null
                : Table.Find(
                    file,
                    inputs.Select(input => input.Name).Concat(options.Mappings.Values).Select(Headings.Key).ToHashSet()
                );
            Bindings = [.. Binding.Of(inputs, FileHeadings, options, supplied)];
            bound = Bindings.ToDictionary(binding => binding.Input);
            Columns = EchoColumns();
            Numbers = NumberConvention.Told(options.DecimalMark ?? '.');
            if (table is not null)
            {
                Remark(table, inputs, options);
                Numbers = options.DecimalMark is null
                    ? NumberConvention.Of(
                        table,
                        [
                            .. Bindings
                                .Where(binding => binding is { Input.IsNumber: true, Column: >= 0 })
                                .Select(binding => binding.Column),
                        ],
                        BindingOf(Input.Id)?.Column
                    )
                    : Numbers;
                CheckFlags(options);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public Binding[] Bindings { get; }

    /// <summary>The columns of <see cref="InputRow.Cells"/>.</summary>
    public IReadOnlyList<Column> Columns { get; }

    public NumberConvention Numbers { get; }

    public string Name => file?.Name ?? "";

    /// <summary>Whether the rows read so far, with their columns, hold all that the file does.</summary>
    public bool IsWhollyKept => table is null or { Titles: 0, LeftSomethingOut: false, Reading.Sheet: null };

    private IReadOnlyList<string> FileHeadings => table?.Headings ?? [];

    private IEnumerable<string> UnusedHeadings =>
        FileHeadings.Where((_, column) => !Bindings.Any(binding => binding.Column == column));

    public Binding? BindingOf(Input input) => bound.GetValueOrDefault(input);

    public bool Has(Input input) => bound.ContainsKey(input);

    /// <summary>The place of a column that is not an input, or -1.</summary>
    public int ColumnOf(string heading) => foreign.GetValueOrDefault(heading, -1);

    /// <summary>Stops the command if inputs are missing from the file as a whole, and says how to give each.</summary>
    public void Require(IEnumerable<Input> needed)
    {
        string[] lines = [.. needed.Where(input => !Has(input)).Select(HowToGive)];
        if (lines.Length > 0)
        {
            throw new UsageException(string.Join('\n', lines));
        }
    }

    /// <summary>Stops the command if every row lacks the same inputs of a product. One that only some rows need makes those rows invalid.</summary>
    /// <param name="alsoNeeded">What the command needs besides.</param>
    /// <param name="supplied">What the command fills in, in place of the other form.</param>
    public void RequireProducts(IEnumerable<Input> alsoNeeded, IReadOnlyCollection<Input> supplied)
    {
        List<Input> missing = ScenarioRules.Missing(input => Has(input) && !supplied.Contains(input.OtherForm));
        foreach (
            Row source in (table?.Rows(_ => { }) ?? [])
                .Where(row => row.Fault is null)
                .TakeWhile(_ => missing.Count > 0)
        )
        {
            InputRow row = new(this, source);
            List<Input> lacked = ScenarioRules.Missing(input =>
                supplied.Contains(input) || (!row[input].IsBlank && !supplied.Contains(input.OtherForm))
            );

            // A row that lacks something else as well, such as a footnote, shows nothing.
            missing = lacked.TrueForAll(input => !Has(input)) ? [.. missing.Intersect(lacked)] : missing;
        }

        Require(missing.Union(alsoNeeded));
    }

    public IEnumerable<InputRow> Rows()
    {
        long count = 0;
        List<Binding> fallbacks = [.. Bindings.Where(binding => binding is { Column: >= 0, Flag.IsBlank: false })];
        if (Numbers.Inference is { } inference)
        {
            terminal.Say($"warning: {inference}");
        }

        foreach (Row row in table?.Rows(terminal.Say) ?? [new Row(0, [])])
        {
            if (++count % 4096 == 0)
            {
                terminal.Progress(count);
            }

            InputRow read = new(this, row);
            if (fallbacks.Count > 0)
            {
                fallbacks.RemoveAll(binding => WarnIfOverruled(binding, read));
            }

            yield return read;
        }
    }

    public void Dispose() => file?.Dispose();

    private static string MappingFor(Input input, string heading) =>
        heading.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.')
            ? $"--column {input}={heading}"
            : $"--column \"{input}={heading}\"";

    private bool WarnIfOverruled(Binding binding, InputRow row)
    {
        Cell own = row[binding.Input];
        bool overruled =
            !own.IsBlank && (own.IsNumber ? own.Number != binding.Flag.Number : own.Text != binding.Flag.Text);
        if (overruled)
        {
            terminal.Say(
                $"warning: {ReadOptions.FlagOf(binding.Input)} only fills empty cells, so line {row.Line} keeps its own {Display.Quoted(own.Text)}; "
                    + $"to use the flag in every row, remove the column {Display.Quoted(binding.Heading ?? "")}"
            );
        }

        return overruled;
    }

    private string HowToGive(Input input)
    {
        string how =
            $"{ReadOptions.FlagOf(input)} ({input.Description}, such as {input.Example}){ScenarioRules.Alternative(input)}";
        return Headings.Nearest(input.Name, UnusedHeadings) switch
        {
            null => $"{input} is missing; give {(table is null ? "" : "it a column, or give ")}{how}",
            var near when Headings.IsNear(input.Name, near) =>
                $"{input} is missing; the nearest heading is {Display.Quoted(near)}: if that is it, add {MappingFor(input, near)}, or else give {how}",
            var far =>
                $"{input} is missing, and no heading is like it (the nearest is {Display.Quoted(far)}); add --column {input}=HEADING, or give {how}",
        };
    }

    private Column[] EchoColumns()
    {
        Column[] columns = new Column[
            FileHeadings.Count + Bindings.Count(binding => binding.Echo >= FileHeadings.Count)
        ];
        for (int column = 0; column < FileHeadings.Count; column++)
        {
            // A heading that a mapping has overruled must not be taken for the input when the results are read again.
            string heading = FileHeadings[column];
            bool overruled = Bindings.Any(binding =>
                binding.Echo != column && Headings.Key(binding.Input.Name) == Headings.Key(heading)
            );
            columns[column] = new(
                overruled ? "input_" + heading : heading,
                BindingOf(Input.Id)?.Column == column ? Style.Plain : Style.Foreign,
                OnScreen: false
            );
            foreign[heading] = column;
        }

        foreach (Binding binding in Bindings)
        {
            columns[binding.Echo] = new(
                binding.Input.Name,
                binding.Input.IsNumber ? Style.Exact : Style.Plain,
                OnScreen: binding.Input == Input.Id
            );
        }

        return columns;
    }

    /// <summary>A bad flag would spoil every row of a file alike.</summary>
    private void CheckFlags(ReadOptions options)
    {
        foreach (Binding binding in Bindings)
        {
            // The flags were read before the file showed its decimal mark, and 1.500 must not mean two things in one run.
            string? problem = binding.FlagProblem;
            if (binding.Flag.IsNumber)
            {
                InputValue.Read(
                    binding.Input,
                    options.Flags[binding.Input],
                    NumberConvention.OfFlags(Numbers.Mark == ',' ? ',' : options.DecimalMark),
                    false,
                    out problem
                );
                problem ??= binding.Input.Check(binding.Flag.Number)?.Problem;
            }

            if (problem is not null)
            {
                throw new UsageException(
                    $"{ReadOptions.FlagOf(binding.Input)} {options.Flags[binding.Input]} {problem}"
                );
            }
        }
    }

    private void Remark(Table found, IReadOnlyList<Input> inputs, ReadOptions options)
    {
        if (found.Reading.Sheet is { } sheet && options.Sheet is null && file!.Readings.Count > 1)
        {
            terminal.Say(
                $"note: reading sheet {Display.Quoted(sheet)}; choose with --sheet among: {string.Join(", ", file.Readings.Select(reading => reading.Sheet))}"
            );
        }

        if (found.Titles > 0)
        {
            terminal.Say($"note: the headings are on line {found.HeaderLine}; what is above them is left out");
        }

        foreach (string heading in UnusedHeadings)
        {
            foreach (
                Input input in inputs.Where(input =>
                    BindingOf(input) is not { Column: >= 0 } && Headings.IsSlip(heading, input.Name)
                )
            )
            {
                terminal.Say(
                    $"warning: the column {Display.Quoted(heading)} is ignored; if it means {input}, rename it or add {MappingFor(input, heading)}"
                );
            }
        }
    }
}
