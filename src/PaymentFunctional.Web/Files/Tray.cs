namespace PaymentFunctional.Web;

/// <summary>
/// A slot during one request: it shows the slot, opens its files, and asks for the columns that were not found.
/// </summary>
internal sealed class Tray
{
    private const int RowsShown = 4;

    private readonly Visit visit;
    private readonly Upload[] uploads;

    public Tray(Visit visit, Slot slot)
    {
        this.visit = visit;
        uploads = visit.Request.Files.GetValueOrDefault(slot.Name) ?? [];
        Sheet = new(slot, [.. uploads.Select(upload => upload.Name)]);
        visit.Reply.Sheets.Add(Sheet);
    }

    public Sheet Sheet { get; }

    public bool IsEmpty => uploads is [];

    public bool IsSettled => Sheet.Needs.Count == 0;

    /// <summary>Changes whenever other files are chosen.</summary>
    public string Key => Shelf.KeyOf(uploads);

    public Dictionary<string, string> Mappings => new(Sheet.Chosen);

    /// <summary>Its files, which take the blame for any error from now on.</summary>
    /// <param name="command">What to name if they are too large.</param>
    public Source[] Open(string command)
    {
        TakeTheBlame();
        PageLimits.CheckSize(uploads, command);
        return visit.Shelf.SourcesOf(Sheet.Slot.Name, uploads);
    }

    public void TakeTheBlame() => visit.Blamed = Sheet;

    /// <summary>Tells one way of reading these files from every other.</summary>
    public string KeyOf(ReadOptions reading) => $"{Key}\n{Invocation.KeyOf(reading)}";

    /// <summary>Shows what each column is taken for, and returns the reading with the user's choices.</summary>
    /// <param name="plain">The reading without them.</param>
    /// <param name="open">Opens the table as its job would.</param>
    /// <param name="fields">What a column can be taken for.</param>
    public ReadOptions Read(ReadOptions plain, Func<ReadOptions, InputTable> open, IReadOnlyList<Field> fields)
    {
        if (visit.Request.Columns.GetValueOrDefault(Sheet.Slot.Name) is { } choices)
        {
            Sheet.Chosen = choices.Fitting([.. Unread().Select(column => column.Heading)]);
        }

        ReadOptions reading = plain with { Mappings = Mappings };
        try
        {
            Show(Understand("columns", KeyOf(reading), () => open(reading)), fields);
        }
        catch (UsageException)
        {
            // The cure may be to say what a column holds, which takes its list.
            Show(Unread(), fields);
            throw;
        }

        return Sheet.Columns.Any(column => column.FirstCells.Count > 0)
            ? reading
            : throw new UsageException($"{uploads[0].Name} has headings, but no rows; choose a file that has some");

        UnderstoodColumn[] Unread() =>
            Understand("headings", KeyOf(plain), () =>
                open(
                    plain with
                    {
                        Mappings = fields.DistinctBy(field => field.Name).ToDictionary(field => field.Name, _ => ""),
                    }
                )
            );
    }

    /// <summary>The errors of a fit are offered as meanings only in a file that has some.</summary>
    public void Show(IReadOnlyList<UnderstoodColumn> columns, IEnumerable<Field> fields)
    {
        Sheet.Columns = columns;
        bool hasErrors = OddsOptions.ErrorFields.Any(error => Sheet.Has(error.Name));
        IEnumerable<Field> offered = hasErrors ? fields : fields.Except(OddsOptions.ErrorFields);
        Sheet.Meanings = [.. offered.Select(field => new Meaning(field.Name, field.Description))];
    }

    /// <summary>A table's columns, kept on the shelf until the key changes.</summary>
    public UnderstoodColumn[] Understand(string place, string key, Func<InputTable> open) =>
        visit.Shelf.Keep($"{place} of {Sheet.Slot.Name}", key, () =>
        {
            using InputTable table = open();
            return UnderstoodColumn.AllOf(table, RowsShown);
        });

    public string? HeadingOf(string field) =>
        Sheet.Columns.FirstOrDefault(column => column.Fields.Contains(field))?.Heading;

    /// <summary>Asks for a field's column, unless it was found or the user said that there is none.</summary>
    /// <param name="field">The field.</param>
    /// <param name="none">What to call the answer that there is none, if that is one.</param>
    /// <param name="otherwise">What to do without such a column, if not to add one.</param>
    public void Require(Field field, string? none = null, string? otherwise = null)
    {
        bool isWaived = none is not null && Sheet.Chosen.ContainsKey(field.Name);
        if (!Sheet.Has(field.Name) && !isWaived)
        {
            Ask(field, Proposals.For(field, Sheet), none, otherwise);
        }
    }

    /// <summary>Asks which column names the products, and proposes the one whose values are another table's ids.</summary>
    /// <param name="others">Opens that table.</param>
    /// <param name="own">Opens this one.</param>
    public void AskForTheKey(Func<InputTable> others, Func<InputTable> own)
    {
        using InputTable named = others();
        using InputTable table = own();
        int? column = KeySearch.ColumnWith(KeySearch.IdsIn(named), table, Sheet.Columns.Count);
        Ask(Fields.Id, column is { } place ? Sheet.Columns[place].Heading : Proposals.For(Fields.Id, Sheet));
    }

    private void Ask(Field field, string? likely, string? none = null, string? otherwise = null)
    {
        const string addOne = "If the file has no such column, add one in your spreadsheet, and choose the file again.";
        Sheet.Needs.Add(new(field.Name, $"Which column holds {field.Description}?", none, likely, otherwise ?? addOne));
    }
}
