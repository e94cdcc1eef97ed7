namespace PaymentFunctional.Reports;

/// <summary>What the checker made of a plan, in words.</summary>
/// <param name="Certificate">Its findings.</param>
/// <param name="Faults">Each in words, with the row that has it.</param>
/// <param name="Cap">The cap that the plan was held to.</param>
public sealed record PlanAuditView(PlanCertificate Certificate, IReadOnlyList<string> Faults, double? Cap)
{
    private const int MostNamed = 20;

    /// <summary>A bound within this share of the plan needs no excuse.</summary>
    private const double Near = 0.005;

    /// <summary>Why there is no bound, with the row that stands in the way.</summary>
    public string? ObstacleToBound { get; init; }

    /// <summary>The invalid rows, which are in neither the plan nor the bound.</summary>
    public int LeftOut { get; init; }

    public bool IsCareful { get; init; }

    /// <summary>Whether the plan is known to have been made with no cap, and not only given without one.</summary>
    public bool CapIsKnown { get; init; }

    public bool IsVerified => Faults.Count == 0;

    /// <summary>In one line, to go with a table.</summary>
    public string Verdict =>
        IsVerified
            ? "the plan is verified"
            : $"the plan is not verified: {Faults[0]}{(Faults.Count > 1 ? $"; and {Faults.Count - 1:N0} more" : "")}";

    private string[] Omissions =>
        LeftOut == 0 ? [] : [$"the plan and its bound leave out {Display.Plural(LeftOut, "invalid row")}"];

    public IEnumerable<Block> Blocks() => Wording.Told(Facts(), []);

    public SmallTable Summary()
    {
        (Column Column, Cell Value)[] figures =
        [
            (new("verified"), IsVerified),
            (new("profit", Style.Money), Certificate.Profit),
            (new("working_capital", Style.Money), Certificate.WorkingCapital),
            (new("certified_bound", Style.Money), Certificate.ProfitBound),
            (new("relative_gap", Style.Share), IsVerified ? Certificate.RelativeGap : null),
            (
                new("note") { Width = 100 },
                string.Join(". ", Faults.Take(MostNamed).Append(ObstacleToBound).OfType<string>().Concat(Omissions))
            ),
        ];
        return SmallTable.OfOneRow(figures);
    }

    /// <summary>Rounded up, so that the words are as true as the bound.</summary>
    private static string AtMost(double amount) => Display.Money(Math.Ceiling(100 * amount) / 100);

    private IEnumerable<string> Facts()
    {
        if (!IsVerified)
        {
            yield return $"Not verified: the plan has {Display.Plural(Faults.Count, "fault")}.";
            foreach (string fault in Faults.Take(MostNamed))
            {
                yield return $"  {fault}";
            }

            string rest = Faults.Count > MostNamed ? "The products view lists them all. " : "";
            yield return $"{rest}Plan again before you act. If an earlier version made the plan, the changelog says what was corrected.";
            yield break;
        }

        string stocked = Display.Plural(Certificate.Rows.Count(row => row is not null), "stocked product");
        string within = Cap is null ? "" : $", within the cap of {Display.Money(Cap)}";
        yield return $"Verified: the limits, schedules and figures of {stocked} hold.";
        yield return $"The plan earns {Display.Money(Certificate.Profit)} a year, and ties up {Display.Money(Certificate.WorkingCapital)}{within}.";
        foreach (string fact in OfTheBound())
        {
            yield return fact;
        }

        foreach (string omission in Omissions)
        {
            yield return Wording.Sentence(omission);
        }

        yield return "That vouches for the mathematics, not for the inputs.";
    }

    private IEnumerable<string> OfTheBound()
    {
        if (Certificate.ProfitBound is not { } bound)
        {
            yield return Wording.Sentence($"no bound could be certified, for {ObstacleToBound}");
            yield break;
        }

        string rivals = Cap is null ? "no plan" : "no plan within the cap";
        string share = Certificate.RelativeGap is { } gap ? $", or {Display.Percent(gap)}," : "";
        yield return $"Certified: {rivals}, at any allowed terms, earns more than {AtMost(bound)} a year. "
            + $"So a better one could add {AtMost(Certificate.Gap ?? 0)}{share} at most.";
        if (Certificate.RelativeGap <= Near || Certificate.Gap < 0.005)
        {
            yield break;
        }

        yield return (IsCareful, Cap) switch
        {
            (true, _) =>
                "Careful advice gives up some profit on purpose, and the bound takes every estimate to be exactly right.",
            (_, not null) =>
                "The bound is loose under a tight cap, since it lets a part of a product or of a delivery count. The plan may still be the best.",
            _ when CapIsKnown =>
                "The bound leaves out the stock that schedules add, so the plan may still be the best.",
            _ =>
                "If the plan was made under a cap, give the same one. The bound also leaves out the stock that schedules add.",
        };
    }
}
