namespace PaymentFunctional.Snapshots;

/// <summary>
/// Flags and columns are a promise: a line may be added to these snapshots, but none renamed or removed.
/// </summary>
public sealed class InterfaceSnapshots
{
    [Fact]
    public Task Flags() =>
        Verify(
            string.Join(
                '\n',
                "solve,plan,evaluate,audit,check,sweep,break-even,fit demand,fit defaults,report,paper,template,apply,credit,trial,review"
                    .Split(',')
                    .SelectMany(command =>
                        Payterms
                            .Call($"{command} --help")
                            .Output.Split('\n')
                            .Where(line => line.StartsWith("  --", StringComparison.Ordinal))
                            .Select(line =>
                                (
                                    Command: command,
                                    Flag: string.Join(
                                        ' ',
                                        line.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries)
                                    )
                                )
                            )
                    )
                    .GroupBy(option => option.Flag, option => option.Command)
                    .Select(flag => $"{flag.Key}\n    {string.Join(", ", flag)}")
            )
        );

    [Fact]
    public Task Columns()
    {
        const string row = "id,price,quantity,payment_days,cycle_days,defaulted\na,30,5,30,100,no\n";
        using Scratch scratch = new();
        string priced = $"{Payterms.PaperFlags} --current-price 30";
        string review = $"review --period week \"{scratch["plan.csv"]}\" \"{scratch["lines.csv"]}\"";
        Payterms.Call($"solve {priced} --output \"{scratch["plan.csv"]}\"");
        File.WriteAllText(scratch["lines.csv"], "date,price,quantity\n2026-01-05,30,5\n");
        string[] commands =
        [
            $"solve {Payterms.PaperFlags}",
            $"plan - {Payterms.PaperFlags} --allowed-payment-days 30",
            $"evaluate - {Payterms.PaperFlags}",
            $"audit {Payterms.PaperFlags}",
            $"check - {Payterms.PaperFlags}",
            $"break-even {Payterms.PaperFlags} --payment-days 30",
            "fit demand - --period-days 7",
            "fit defaults -",
            "paper",
            "fit defaults - --by id",
            "credit - --yearly-sales 100 --margin 30% --interest-rate 9% --default-risk 0.1",
            $"trial - {priced} --allowed-payment-days 30 --start 2026-01-05",
            review,
            $"{review} --view summary",
        ];
        return Verify(
            string.Join(
                '\n',
                commands.Select(command =>
                    $"{command.Split(" -")[0]}: {Payterms.Call($"{command} --format csv", row).Output.Split('\n')[0]}"
                )
            )
        );
    }
}
