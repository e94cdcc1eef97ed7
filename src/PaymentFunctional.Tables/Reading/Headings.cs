using Fastenshtein;

namespace PaymentFunctional.Tables;

/// <summary>Matches the headings that people type to the names of inputs.</summary>
public static class Headings
{
    /// <summary>
    /// Letters and digits in lower case, so that "Unit Cost", "unit-cost" and "UnitCost" are one heading.
    /// </summary>
    public static string Key(string heading)
    {
        char[] key = new char[heading.Length];
        int length = 0;
        foreach (char c in heading)
        {
            key[length] = char.ToLowerInvariant(c);
            length += char.IsLetterOrDigit(c) ? 1 : 0;
        }

        return length > 0 ? new(key, 0, length) : heading.Trim();
    }

    /// <summary>Whether some headings have all of some names, however they are spelt.</summary>
    public static bool Include(IEnumerable<string> headings, params string[] names) =>
        !names.Select(Key).Except(headings.Select(Key)).Any();

    /// <summary>The candidate most like a name.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) =>
        candidates
            .Where(candidate => candidate.Length is > 0 and < 200)
            .MinBy(candidate => Unlikeness(name, candidate));

    /// <summary>The columns whose headings read like this one.</summary>
    internal static int[] Matching(IReadOnlyList<string> headings, string wanted)
    {
        string key = Key(wanted);
        return [.. Enumerable.Range(0, headings.Count).Where(column => Key(headings[column]) == key)];
    }

    /// <summary>The one column with a heading, or -1.</summary>
    internal static int Find(IReadOnlyList<string> headings, string wanted, bool preferExact)
    {
        int[] alike = Matching(headings, wanted);
        int[] exact = [.. alike.Where(column => preferExact && headings[column] == wanted)];
        int[] found = exact.Length > 0 ? exact : alike;
        if (found.Length > 1)
        {
            string places = string.Join(
                " and ",
                found.Select(column => $"{column + 1} ({Display.Quoted(headings[column])})")
            );
            throw new UsageException(
                $"the heading {wanted} is repeated, in columns {places}; rename or remove all but one"
            );
        }

        return found is [var only] ? only : -1;
    }

    /// <summary>The column with a heading that the user gave.</summary>
    internal static int Require(IReadOnlyList<string> headings, string heading, string purpose, Mention source)
    {
        if (Find(headings, heading, preferExact: true) is >= 0 and int column)
        {
            return column;
        }

        string help = Nearest(heading, headings) is { } nearest
            ? $"the nearest heading is {Display.Quoted(nearest)}"
            : "name a file that has it";
        throw new UsageException($"there is no column {Display.Quoted(heading)} for {purpose}; {help}", source);
    }

    /// <summary>Of the free columns, the one whose heading is likeliest to be a row's name; −1 if none is.</summary>
    internal static int OfDescription(IReadOnlyList<string> headings, Func<int, bool> isFree)
    {
        string[] likeliest =
        [
            "name",
            "productname",
            "itemname",
            "lineitemname",
            "description",
            "productdescription",
            "itemdescription",
            "title",
            "product",
            "item",
            "bezeichnung",
            "nom",
            "désignation",
            "libellé",
            "artikelname",
            "artikel",
            "article",
            "produkt",
            "produit",
            "producto",
        ];
        int[] free = [.. Enumerable.Range(0, headings.Count).Where(isFree)];
        return likeliest
            .Select(name => Array.FindIndex(free, column => Key(headings[column]) == name))
            .Where(at => at >= 0)
            .Select(at => free[at])
            .DefaultIfEmpty(-1)
            .First();
    }

    public static bool IsNear(string name, string candidate) => Unlikeness(name, candidate) < 0.6;

    /// <summary>
    /// Whether a heading was probably meant as this name: one slip, a longer word, another order or a unit in brackets
    /// apart.
    /// </summary>
    public static bool IsSlip(string heading, string name)
    {
        string wanted = Key(name);
        string key = Key(heading.Split('(', '[')[0])
            .Replace("maximum", "max", StringComparison.Ordinal)
            .Replace("minimum", "min", StringComparison.Ordinal)
            .Replace("qty", "quantity", StringComparison.Ordinal);
        if (wanted.Length < 5 || Math.Abs(key.Length - wanted.Length) > 4)
        {
            return false;
        }

        return Levenshtein.Distance(key, wanted) <= 1
            || key + "days" == wanted
            || (key.Length == wanted.Length && key.Order().SequenceEqual(wanted.Order()));
    }

    /// <summary>
    /// The share of letters that differ, less a bonus for each word of the name, or a word for the same thing, that the
    /// candidate holds.
    /// </summary>
    private static double Unlikeness(string name, string candidate)
    {
        string wanted = Key(name);
        string key = Key(candidate);
        int shared = name.Split('_', '-', ' ')
            .Select(Key)
            .Where(word => word.Length > 2)
            .Append(wanted)
            .Count(word =>
                (word.Length > 2 && key.Contains(word, StringComparison.Ordinal)) || Synonyms(word).Any(key.Contains)
            );
        double differing = (double)Levenshtein.Distance(wanted, key) / Math.Max(1, Math.Max(wanted.Length, key.Length));
        bool isUsualName = Synonyms(wanted).Contains(key);
        return differing - (0.35 * shared) - (isUsualName ? 0.35 : 0);
    }

    private static string[] Synonyms(string word) =>
        word switch
        {
            "unitcost" => ["purchaseprice", "wholesale", "cogs", "buyprice"],
            "price" or "currentprice" =>
            [
                "unitprice",
                "salesprice",
                "saleprice",
                "sellingprice",
                "listprice",
                "retailprice",
            ],
            "demand" or "quantity" => ["sales", "sold", "units", "volume", "qty"],
            "date" => ["orderdate", "saledate", "invoicedate", "transactiondate", "createdat", "datum"],
            "id" => ["sku", "stockcode", "itemcode", "productcode", "productid", "internalreference"],
            _ => [],
        };
}
