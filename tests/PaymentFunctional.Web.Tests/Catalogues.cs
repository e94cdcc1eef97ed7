namespace PaymentFunctional.Web.Tests;

internal static class Catalogues
{
    public const string Heading = "id,unit_cost,current_price,current_demand";

    public static IEnumerable<string> Rows(int count) =>
        Enumerable.Range(1, count).Select(at => $"P{at},{10 + (at % 7)},{22 + (at % 11)},{500 + at}");
}
