namespace PaymentFunctional.Tables;

/// <summary>A table that has a known layout. It gets that layout's steps and options, where the user gave no others.</summary>
/// <param name="layout">The layout.</param>
/// <param name="headings">The table's headings, which grow as steps add columns.</param>
internal sealed class RecognisedExport(ExportLayout layout, IReadOnlyList<string> headings)
{
    public ExportLayout Layout => layout;

    /// <summary>The headings under which another table may have these rows' labels.</summary>
    public string[] IdHeadings => [.. layout.Ids.SelectMany(form => form.Headings[0].Split('|')), .. layout.JoinsOn];

    public int? NameColumn => layout.Names is { } names && ColumnOf(names) is >= 0 and int column ? column : null;

    public static RecognisedExport? Among(IEnumerable<ExportLayout> layouts, IReadOnlyList<string> headings) =>
        layouts.Select(layout => new RecognisedExport(layout, headings)).FirstOrDefault(export => export.Fits());

    public bool IsNoField(string heading) => Headings.Matching(layout.NotFields, heading).Length > 0;

    /// <summary>Adds its steps to the table, says what was recognised, and gives the options to read it with.</summary>
    public ReadOptions Prepare(PreparedTable table, ReadOptions asked)
    {
        if (layout.Refusal is { } refusal)
        {
            throw new UsageException($"{table.Files.Name} is {layout.Name}; {refusal}");
        }

        AddShapingSteps(table);
        Condition[] conditions =
        [
            .. layout.Conditions.Where(one => ColumnOf(one.Heading) >= 0 && !IsOverruled(one, asked)),
        ];
        table.Add(new RowFilter(conditions, ColumnOf) { Unwanted = layout.Unwanted, Exclusion = Exclusion.NotASale });
        if (
            layout.EmptyInCharges is { } quantity
            && new Condition(quantity, Relation.Unequal, "") is var filled
            && !IsOverruled(filled, asked)
        )
        {
            table.Add(
                new RowFilter([filled], ColumnOf)
                {
                    Unwanted = "text or charges without a quantity",
                    Exclusion = Exclusion.Unmeasured,
                }
            );
        }

        Dictionary<string, string> mappings = new(asked.Mappings);
        Dictionary<string, double> scales = new(asked.Scales);
        List<string> taken = [];
        foreach (
            Field field in asked.Fields.Where(field =>
                !asked.Overrides.ContainsKey(field.Name) && !asked.HasNoColumn(field.Name)
            )
        )
        {
            int usual = layout.Columns.TryGetValue(field.Name, out string? heading) ? ColumnOf(heading) : -1;
            int column = asked.Mappings.TryGetValue(field.Name, out string? typed)
                ? Headings.Find(headings, typed, preferExact: true)
                : ColumnFor(field, usual, table, asked);
            if (column >= 0 && column == usual && layout.Scales.TryGetValue(field.Name, out double factor))
            {
                scales.TryAdd(field.Name, factor);
            }

            if (column >= 0 && mappings.TryAdd(field.Name, headings[column]) && field.Description != "")
            {
                taken.Add($"{field} from {Display.Quoted(headings[column])}");
            }
        }

        string columns = taken is [] ? "" : $", with {string.Join(", ", taken)}";
        asked.Say(Notice.Note($"{table.Files.Name} is read as {layout.Name}{columns}"));
        return asked with { Mappings = mappings, Scales = scales };
    }

    /// <summary>The step that labels its rows; null if it has none of the columns for that.</summary>
    public CombinedLabel? Labels()
    {
        CombinedLabel.Form[] forms =
        [
            .. from form in layout.Ids
            where ColumnOf(form.Headings[0]) >= 0
            let columns = form.Headings.Select(ColumnOf).Where(column => column >= 0)
            select new CombinedLabel.Form(
                [.. columns],
                form.Joint,
                form.OnVariants is { } filled ? ColumnOf(filled) : -1
            ),
        ];
        return forms is [] ? null : new(layout, forms);
    }

    private bool Fits() => layout.Signs.All(sign => ColumnOf(sign) >= 0);

    private int ColumnOf(string alternatives) =>
        alternatives.Split('|').SelectMany(heading => Headings.Matching(headings, heading)).FirstOrDefault(-1);

    private void AddShapingSteps(PreparedTable table)
    {
        if (layout.Records is { } records && ColumnOf(records.Key) is >= 0 and int key)
        {
            IEnumerable<int> ofRecord = Enumerable
                .Range(0, headings.Count)
                .Where(column => !records.LinePrefixes.Any(prefix => StartsWith(headings[column], prefix)));
            table.Add(new RecordLines(key, [.. ofRecord], ColumnOf(records.OnFirstLines)));
        }

        if (layout.Groups is { } groups)
        {
            table.Files.KeepsTotals = true;
            table.Add(new GroupedLines(ColumnOf(groups.EmptyInTotals), groups.Sections), ExportLayout.GroupHeading);
        }

        static bool StartsWith(string heading, string prefix) =>
            Headings.Key(heading).StartsWith(Headings.Key(prefix), StringComparison.Ordinal);
    }

    /// <summary>Leaving out one more value adds to the layout's conditions. Asking for a value replaces them.</summary>
    private bool IsOverruled(Condition own, ReadOptions asked) =>
        asked.Conditions.Any(typed =>
            Headings.Matching(headings, typed.Heading).Contains(ColumnOf(own.Heading))
            && (
                typed.Relation == Relation.Equal
                || (typed.Relation == Relation.Unequal && own.Relation == Relation.Equal)
            )
        );

    /// <summary>-1 leaves the field to find a column by its own name, as one that the user added has.</summary>
    private int ColumnFor(Field field, int usual, PreparedTable table, ReadOptions asked)
    {
        bool hasItsOwn =
            !field.IsOfExports
            && Headings.Matching(headings, field.Name).Any(at => at != usual && !IsNoField(headings[at]));
        bool isClaimed = usual >= 0 && asked.Claims(headings[usual]);
        if (hasItsOwn || isClaimed)
        {
            return -1;
        }

        return field.IsLabel && usual < 0 ? LabelColumn(table) : usual;
    }

    private int LabelColumn(PreparedTable table)
    {
        if (Labels() is not { } labels)
        {
            return -1;
        }

        int column = labels.Forms[0].Columns[0];
        if (labels.Forms is not [{ Columns: [_] }] || layout.NotOfId is not null)
        {
            if (layout.MayBeOfId)
            {
                labels.KeepApart(table.Preview());
            }

            IEnumerable<string> names = labels.Forms.Select(form =>
                string.Join(" with ", form.Columns.Select(at => headings[at]))
            );
            string heading = string.Join(", or ", names);
            table.Add(labels, labels.Forms is [{ Columns: [_] }] ? $"the id in {heading}" : heading);
            column = headings.Count - 1;
        }

        IEnumerable<Condition> others = layout.NotProducts.Select(label => new Condition(
            headings[column],
            Relation.Unequal,
            label
        ));
        table.Add(
            new RowFilter(others, _ => column)
            {
                Unwanted = $"what is no product ({string.Join(", ", layout.NotProducts)})",
                Exclusion = Exclusion.NotASale,
            }
        );
        return column;
    }
}
