using PaymentFunctional.Reports;

namespace PaymentFunctional.Cli;

internal static class BreakEvenCommand
{
    private static readonly Flag Days = new(
        "--payment-days",
        "list",
        "The terms to compare with today's (days, negative in advance). Example: \"30 60 -30\""
    );

    private static readonly Flag Written = new(
        "--payment-terms",
        "list",
        "Written terms to compare with today's, with semicolons between. Example: \"2/10 net 30; net 60\""
    );

    public static CommandSpec Spec { get; } =
        new("break-even", "Find how much more you must sell for each payment term to earn what today's terms do.", Run)
        {
            Flags = [Days, Written],
            Example = $"{Help.OneProduct} --interest-rate 8% --bad-debt-30d 0.5% --payment-days \"30 60\"",
        };

    private static Verdict Run(Call call)
    {
        WrittenTerms[] compared = [.. InDays(call), .. InWords(call)];
        if (compared is [])
        {
            throw NoTerms();
        }

        return call.Run(new BreakEvenJob(compared) { NamesTerms = call.Has(Written) });
    }

    private static UsageException NoTerms() =>
        new(
            "break-even needs a list of terms, such as --payment-days \"30 60 -30\" or --payment-terms \"2/10 net 30\""
        );

    private static IEnumerable<WrittenTerms> InDays(Call call)
    {
        double[] days = NumberText.ParseList(string.Join(' ', call.Values(Days)), commaMayBeDecimal: false)
            ?? throw NoTerms();
        return days.Select(one => new WrittenTerms(PaymentTerms.Net(one), Wording.Term(one)));
    }

    private static IEnumerable<WrittenTerms> InWords(Call call) =>
        call.Values(Written)
            .SelectMany(text =>
                WrittenTerms.In(text) is [_, ..] terms
                    ? terms
                    : throw new UsageException(
                        $"{Written.Name} {Display.Quoted(text)} {WrittenTerms.Problem(text)}",
                        Written.Name
                    )
            );
}
