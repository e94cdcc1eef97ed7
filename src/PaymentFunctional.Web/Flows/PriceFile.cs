using PaymentFunctional.Reports;

namespace PaymentFunctional.Web;

/// <summary>The user's own export of products, with some advice's prices in it. It is shown before it is saved.</summary>
internal static class PriceFile
{
    private const string Command = "apply";
    private const int MostNamed = 1000;

    private static readonly Slot Export = new(
        "prices",
        "Your shop's price list, if you want it updated",
        "A fresh export of your products as CSV. You get back a copy in which only the prices differ, ready to import."
    );

    public static void Offer(Visit visit, Advised advised)
    {
        Tray tray = new(visit, Export);
        if (tray.IsEmpty)
        {
            return;
        }

        Source export = tray.Open(Command)[0];
        Source advice = visit.Shelf.Keep("advised prices", advised.Key, () =>
            Source.InMemory("the advice", visit.Run(advised.Telling, Format.Csv).Bytes)
        );
        ApplyJob job = new(export) { Writing = AskHow(visit), MostNamed = MostNamed };
        ReadOptions plain = new([], [])
        {
            DecimalMark = ReadingForm.AskMark(visit, $"{Export.Name}_decimal", "The list's decimal mark", Panel.Prices),
            Conditions = visit.Request.Step == Step.Trial ? AskForTheSpell(visit, advice) : [],
        };
        ReadOptions reading = tray.Read(plain, Open, ApplyJob.Reads);
        if (!tray.Sheet.Has(Fields.Id.Name))
        {
            AskForTheKey();
        }

        tray.Require(Fields.Of(Input.Price));
        if (!tray.IsSettled)
        {
            return;
        }

        string name = reading.Conditions is [var spell] ? $"spell-{spell.Value}-{export.Name}" : $"new-{export.Name}";
        string key = string.Join('\n', advised.Key, tray.KeyOf(reading), job.Writing, name);
        Applied applied = visit.Shelf.Keep("price file", key, Apply);
        visit.Reply.PriceChanges = Page(applied, new(visit.Reply, tray.Sheet));
        visit.Offer(name, "Price file", () => applied.Copy.Bytes, isThePriceFile: true);

        InputTable Open(ReadOptions how)
        {
            InputTable list = job.Open(how);
            ColumnEditor.RequireText(list);
            return list;
        }

        void AskForTheKey() => tray.AskForTheKey(() => new(new([advice], [Fields.Id])), () => job.Open(reading));

        Applied Apply()
        {
            List<SmallTable> changes = [];
            ReadOptions ofAdvice = reading with { Sources = [advice] };
            Finished copy = visit.Run(outlet => job.Run(ofAdvice, outlet, changes.Add), Format.Csv, name);
            return new(copy, changes);
        }
    }

    private static PriceWriting AskHow(Visit visit)
    {
        const string hint = "for a list that includes tax, or is in another unit, where the advice is not";
        string answer = visit.Choose(
            ApplyJob.RelativeOption.Name,
            "Move by percentage",
            ["no", "yes"],
            Panel.Prices,
            hint
        );
        return answer == "yes" ? PriceWriting.Relative : PriceWriting.Checked;
    }

    /// <summary>A trial has a set of prices for each spell. Other advice has one, and needs no condition.</summary>
    private static Condition[] AskForTheSpell(Visit visit, Source advice)
    {
        const string hint = "export your list again before each, since it starts from the prices of the one before";
        string name = TrialFile.Spell.Name;
        using InputTable table = new(new([advice], [TrialFile.Spell]));
        string[] spells = table.Has(name) ? [.. table.Preview().Select(row => row[name].Text).Distinct()] : [];
        return spells is [] ? [] : [new(name, Relation.Equal, visit.Choose(name, "Spell", spells, Panel.Prices, hint))];
    }

    private static string Page(Applied applied, PageTerms terms)
    {
        IEnumerable<Notice> remarks = applied.Copy.Remarks.Where(remark => remark.Kind != NoticeKind.Note);
        Block[] blocks = [.. remarks.Select(remark => Told(remark, terms)), .. applied.Changes.Select(OldAndNew)];
        using StringWriter page = new();
        BriefPage.Write("The price file", blocks, madeBy: null, page);
        return page.ToString();
    }

    /// <summary>The summary speaks of a file that is not written yet, so only its counts are told.</summary>
    private static Paragraph Told(Notice remark, PageTerms terms) =>
        remark.Kind == NoticeKind.Warning
            ? new(Wording.Sentence(remark.Text.Worded(terms.Of)), Tone.Warning)
            : new($"In the price file: {remark.Text.ToString().Split(" written: ")[^1]}.");

    private static Listing OldAndNew(SmallTable changes) =>
        new(
            changes with
            {
                Columns =
                [
                    new("product"),
                    new("line", Style.Exact),
                    new("old price", Style.Money),
                    new("new price", Style.Money),
                    changes.Columns[^1],
                ],
            },
            "prices"
        );

    /// <param name="Copy">The file, and what was said of it.</param>
    /// <param name="Changes">Their list, if any price changed.</param>
    private sealed record Applied(Finished Copy, List<SmallTable> Changes);
}
