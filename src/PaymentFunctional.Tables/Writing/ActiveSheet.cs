using System.IO.Compression;
using System.Xml.Linq;

namespace PaymentFunctional.Tables;

/// <summary>
/// Makes a workbook open on a later sheet, which the library cannot. The sheets keep their places, since programs read
/// them by those.
/// </summary>
internal static class ActiveSheet
{
    private const string Part = "xl/workbook.xml";

    /// <param name="workbook">A finished one, which is changed in place.</param>
    /// <param name="name">The sheet.</param>
    public static void Set(Stream workbook, string name)
    {
        using ZipArchive package = new(workbook, ZipArchiveMode.Update, leaveOpen: true);
        using Stream part = package.GetEntry(Part)!.Open();
        XElement book = XElement.Load(part);
        XNamespace main = book.Name.Namespace;
        XElement sheets = book.Element(main + "sheets")!;
        int place = sheets.Elements().TakeWhile(sheet => (string?)sheet.Attribute("name") != name).Count();
        XElement view = new(main + "workbookView", new XAttribute("activeTab", place));
        sheets.AddBeforeSelf(new XElement(main + "bookViews", view));

        part.SetLength(0);
        part.Position = 0;
        book.Save(part, SaveOptions.DisableFormatting);
    }
}
