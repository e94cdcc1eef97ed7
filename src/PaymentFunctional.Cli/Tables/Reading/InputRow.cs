namespace PaymentFunctional.Cli;

/// <summary>One row with its inputs read and the flags filled in.</summary>
internal sealed class InputRow
{
    private readonly InputTable table;
    private readonly Row source;
    private Input[] replaced = [];

    public InputRow(InputTable table, Row source)
    {
        (this.table, this.source) = (table, source);
        Cells = new Cell[table.Columns.Count];
        source.Cells.CopyTo(Cells, 0);
        foreach (Binding binding in table.Bindings)
        {
            Cell cell = binding.Column < 0 ? default : source[binding.Column];
            string? problem = binding.FlagProblem;

            // The cells of a malformed row may have slipped, so they must not read as inputs if the results are solved again.
            Cells[binding.Echo] =
                source.Fault is not null && binding.Input != Input.Id ? default
                : cell.IsBlank ? binding.Flag
                : InputValue.Read(binding.Input, cell, table.Numbers, binding.HeadingSaysPercent, out problem);
            if (problem is not null)
            {
                (Unreadable ??= []).Add(new(binding.Input, problem));
            }
        }
    }

    private InputRow(InputRow original) =>
        (table, source, Cells, Unreadable) = (
            original.table,
            original.source,
            (Cell[])original.Cells.Clone(),
            original.Unreadable
        );

    /// <summary>The line in the file; 0 for a product from flags.</summary>
    public long Line => source.Line;

    /// <summary>The user's columns and then the added inputs, as a result row repeats them.</summary>
    public Cell[] Cells { get; }

    public List<InputError>? Unreadable { get; }

    public bool IsReadable => source.Fault is null && Unreadable is null;

    public string Id => this[Input.Id].Text;

    /// <summary>The id or, without one, the line.</summary>
    public string Label =>
        Id.Length > 0 ? Id
        : Line > 0 ? $"line {Line}"
        : "";

    public Cell this[Input input] => table.BindingOf(input) is { } binding ? Cells[binding.Echo] : default;

    /// <summary>The text in a column that is not an input; empty if there is no such column.</summary>
    public string TextIn(string heading) => table.ColumnOf(heading) is >= 0 and int column ? Cells[column].Text : "";

    public double? Number(Input input) => this[input] is { IsNumber: true } cell ? cell.Number : null;

    /// <summary>The row with another value for an input, and without that input's other form.</summary>
    public InputRow With(Input input, Cell value)
    {
        InputRow copy = new(this) { replaced = [.. replaced, input] };
        copy.Cells[table.BindingOf(input)!.Echo] = value;
        if (input.OtherForm is { } other && table.BindingOf(other) is { } binding)
        {
            copy.Cells[binding.Echo] = default;
        }

        return copy;
    }

    /// <summary>The product's inputs. An unreadable one is NaN, so that it counts as given and can give no answer.</summary>
    public ScenarioInputs ToInputs()
    {
        double?[] numbers = new double?[Input.OfScenario.Count];
        foreach (Binding binding in table.Bindings)
        {
            if (
                binding.Input is { Slot: >= 0, IsNumber: true } input
                && Cells[binding.Echo] is { Kind: not CellKind.Empty } cell
            )
            {
                numbers[input.Slot] = cell.IsNumber ? cell.Number : double.NaN;
            }
        }

        return new(numbers)
        {
            InterestBasis = this[Input.InterestBasis].Text == "full" ? InterestBasis.Full : InterestBasis.Half,
            AllowedPaymentDays = this[Input.AllowedPaymentDays] is { IsBlank: false } menu
                ? NumberText.ParseList(menu.Text, false)
                : null,
        };
    }

    /// <summary>A note that names the line, and the column, value and cure of every unreadable cell and every other error.</summary>
    public string Explain(IEnumerable<InputError> errors)
    {
        if (source.Fault is not null)
        {
            return $"line {Line} {source.Fault}";
        }

        List<InputError> unreadable = Unreadable ?? [];
        IEnumerable<InputError> all = unreadable.Concat(
            errors.Where(error => !unreadable.Exists(first => first.Input == error.Input))
        );
        return (Line > 0 ? $"line {Line}: " : "")
            + string.Join(". ", all.Select(error => $"{error.Input}{Origin(error.Input)} {error.Problem}"));
    }

    private string Origin(Input input)
    {
        Binding? binding = table.BindingOf(input);
        Cell cell = binding is { Column: >= 0 } ? source[binding.Column] : default;
        return replaced.Contains(input) ? $" {Display.Quoted(this[input].Text)}"
            : !cell.IsBlank ? $" {Display.Quoted(cell.Text)}{InColumn()}"
            : binding is { Flag.IsBlank: false }
                ? $" {Display.Quoted(binding.Flag.Text)} from {ReadOptions.FlagOf(input)}"
            : InColumn();

        string InColumn() =>
            binding?.Heading is { } heading && heading != input.Name ? $" in column {Display.Quoted(heading)}" : "";
    }
}
