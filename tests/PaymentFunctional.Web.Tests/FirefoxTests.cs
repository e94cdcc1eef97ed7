namespace PaymentFunctional.Web.Tests;

public sealed class FirefoxTests(SharedSite.Fixture fixture) : Visiting(fixture)
{
    [FirefoxFact]
    public async Task AFirstRunPlansTheExampleAndAFileWhichAReloadKeeps()
    {
        string file = Written("list.csv", [Catalogues.Heading, .. Catalogues.Rows(3)]);
        await using Firefox firefox = new();
        await firefox.Start();
        await firefox.Open(Site.Address);
        Assert.Equal(DecisionOf($"plan \"{Example("business.csv")}\" {Careful}"), await firefox.Text("decision"));

        await firefox.Click("[data-view=Catalogue]");
        await firefox.Choose("catalogue", file);
        Assert.Equal(DecisionOf($"plan \"{file}\" {CatalogueStarts}"), await firefox.Text("decision"));

        await firefox.Reload();
        Assert.Equal(DecisionOf($"plan \"{file}\" {CatalogueStarts}"), await firefox.Text("decision"));
    }

    private static string DecisionOf(string command) =>
        Call(command).Output.Split("\n\n")[0].Replace("\n", "", StringComparison.Ordinal);
}
