namespace PaymentFunctional.Web;

/// <summary>
/// A slot during one request: it shows the slot, opens its file, and asks for the columns that were not found.
/// </summary>
internal sealed class Tray
{
    private const int RowsShown = 4;

    private readonly Visit visit;
    private readonly Upload? upload;
    private readonly Dictionary<string, string> chosen;

    public Tray(Visit visit, Slot slot)
    {
        this.visit = visit;
        upload = visit.Request.Files.GetValueOrDefault(slot.Name);
        chosen = visit.Request.Columns.GetValueOrDefault(slot.Name) ?? [];
        Sheet = new(slot, upload?.Name);
        visit.Reply.Sheets.Add(Sheet);
    }

    public Sheet Sheet { get; }

    /// <summary>Changes whenever another file is chosen.</summary>
    public int? UploadId => upload?.Id;

    public bool IsSettled => Sheet.Needs.Count == 0;

    public Dictionary<string, string> Mappings => new(chosen);

    /// <summary>Null while the slot is empty.</summary>
    /// <param name="command">What to name if the file is too large.</param>
    public Source? Open(string command)
    {
        if (upload is null)
        {
            return null;
        }

        PageLimits.CheckSize(upload, command);
        return visit.Shelf.SourceOf(Sheet.Slot, upload);
    }

    /// <summary>Tells one way of reading this file from every other.</summary>
    public string KeyOf(ReadOptions reading) => string.Join('\n', [$"{UploadId}", .. SettingsFile.FlagsOf(reading)]);

    public void Show(string key, Func<InputTable> open, IEnumerable<Field> fields) =>
        Show(Understand($"columns of {Sheet.Slot.Name}", key, open), fields);

    /// <summary>The errors of a fit are offered as meanings only in a file that has some.</summary>
    public void Show(IReadOnlyList<UnderstoodColumn> columns, IEnumerable<Field> fields)
    {
        Sheet.Columns = columns;
        bool hasErrors = OddsOptions.ErrorFields.Any(error => Sheet.Has(error.Name));
        IEnumerable<Field> offered = hasErrors ? fields : fields.Except(OddsOptions.ErrorFields);
        Sheet.Meanings = [.. offered.Select(field => new Meaning(field.Name, field.Description))];
    }

    /// <summary>A table's columns, kept in a place of the shelf until the key changes.</summary>
    public UnderstoodColumn[] Understand(string place, string key, Func<InputTable> open) =>
        visit.Shelf.Keep(place, key, () =>
        {
            using InputTable table = open();
            return UnderstoodColumn.AllOf(table, RowsShown);
        });

    public string? HeadingOf(string field) =>
        Sheet.Columns.FirstOrDefault(column => column.Fields.Contains(field))?.Heading;

    /// <summary>Asks for a field's column, unless it was found or the user said that there is none.</summary>
    public void Require(Field field, string? none = null)
    {
        bool isWaived = none is not null && chosen.ContainsKey(field.Name);
        if (!Sheet.Has(field.Name) && !isWaived)
        {
            Sheet.Needs.Add(new(field.Name, $"Which column holds {field.Description}?", none, LikelyFor(field)));
        }
    }

    /// <summary>Only a column of names is proposed. One of numbers that was accepted unread would spoil the answer unseen.</summary>
    private string? LikelyFor(Field field) =>
        (
            from word in field.IsLabel ? Sheet.Slot.NameWords : []
            from column in Sheet.Columns.OrderBy(column => column.Heading.Length)
            where column.Fields is [] && Headings.Key(column.Heading).Contains(word, StringComparison.Ordinal)
            select column.Heading
        ).FirstOrDefault();
}
