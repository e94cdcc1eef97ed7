namespace PaymentFunctional.Cli;

internal static class SolveCommand
{
    public static CommandSpec Spec { get; } =
        new("solve", "Find the best price, payment term and order cycle.", Run)
        {
            Flags = OddsFlags.Flags,
            Sometimes = OddsFlags.Errors,
            Example = Help.OneProduct,
        };

    private static int Run(Call call)
    {
        using InputTable table = call.Open(own: OddsFlags.Columns(call));
        Catalogue catalogue = new(table, call.Terminal) { Odds = OddsFlags.Of(call, table) };
        SolvedColumns results = new(table, catalogue.Odds);
        return catalogue.Write(
            call,
            results.Columns,
            product => [results.Row(product, Notes.Of(product))],
            ProductView.Write
        );
    }
}
