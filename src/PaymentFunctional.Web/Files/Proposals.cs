namespace PaymentFunctional.Web;

/// <summary>The column that a field is likely to be in. It is only proposed, and counts once the user accepts it.</summary>
internal static class Proposals
{
    /// <summary>A column of numbers that was accepted unread would spoil the answer unseen, so its whole heading must be one of these.</summary>
    private static readonly Dictionary<string, string[]> OfNumbers = new()
    {
        [Input.UnitCost.Name] = ["cost", "costprice", "costperunit", "costperitem", "purchaseprice", "buyingprice"],
        [Input.CurrentPrice.Name] = ["price", "sellingprice", "salesprice", "listprice", "retailprice", "unitprice"],
        [Input.CurrentDemand.Name] =
        [
            "unitssold",
            "unitsayear",
            "unitsperyear",
            "annualunits",
            "quantitysold",
            "qtysold",
            "sold",
            "units",
        ],
    };

    public static string? For(Field field, Sheet sheet) =>
        (
            from word in field.IsLabel ? sheet.Slot.NameWords : OfNumbers.GetValueOrDefault(field.Name, [])
            from column in sheet.Columns.OrderBy(column => column.Heading.Length)
            let heading = Headings.Key(column.Heading)
            where
                column.Fields is []
                && (field.IsLabel ? heading.Contains(word, StringComparison.Ordinal) : heading == word)
            select column.Heading
        ).FirstOrDefault();
}
