namespace PaymentFunctional.Cli;

internal static class SolveCommand
{
    public static CommandSpec Spec { get; } = new("solve", "Find the best price, payment term and order cycle.", Run);

    private static int Run(Call call)
    {
        using InputTable table = call.Open();
        SolvedColumns results = new(table);
        return new Catalogue(table).Write(
            call,
            results.Columns,
            product => [results.Row(product, Notes.Of(product))],
            ProductView.Write
        );
    }
}
