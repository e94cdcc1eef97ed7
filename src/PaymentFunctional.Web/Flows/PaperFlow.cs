using PaymentFunctional.Paper;

namespace PaymentFunctional.Web;

/// <summary>The source paper's example, with a slider for each of its inputs.</summary>
internal static class PaperFlow
{
    private const string SettingsName = "settings.txt";

    private static readonly (Input Input, string Label, Slider Slider)[] Sliders =
    [
        (Input.InterestRate, "Interest rate, r", new(0, 0.2, 0.001)),
        (Input.CreditSensitivity, "Credit sensitivity, α2", new(0, 0.5, 0.0001)),
        (Input.DefaultRisk, "Default risk, d2", new(0, 0.5, 0.001)),
        (Input.AdvanceSensitivity, "Advance sensitivity, α1", new(0, 0.2, 0.0001)),
        (Input.AdvanceDiscount, "Advance discount, d1", new(0, 0.3, 0.001)),
        (Input.PriceSensitivity, "Price sensitivity, λ", new(0.01, 0.2, 0.001)),
        (Input.MarketSize, "Market size, K", new(50, 1000, 10)),
        (Input.UnitCost, "Unit cost, c", new(1, 40, 0.5)),
        (Input.OrderCost, "Order cost, o", new(1, 150, 1)),
        (Input.HoldingCost, "Holding cost, h", new(0.1, 10, 0.1)),
    ];

    /// <summary>The paper has no limits, but away from its example the best term is soon years long.</summary>
    private static readonly (Input Input, string Label)[] Longest =
    [
        (Input.MaxCreditDays, "Longest credit, in days"),
        (Input.MaxAdvanceDays, "Longest advance, in days"),
    ];

    public static IEnumerable<Figure> Boxes =>
        [
            .. Sliders.Select(one => new Figure(new(one.Input, InThePaper(one.Input)), one.Label)
            {
                Slider = one.Slider,
            }),
            .. Longest.Select(one => new Figure(new(one.Input), one.Label) { IfEmpty = "no limit" }),
            Figures.InterestBasis with
            {
                Guess = Guesses.InterestBasis with { Start = "half" },
            },
        ];

    public static void Follow(Visit visit)
    {
        Invocation run = new("report", Ask(visit), []) { Output = "--output report.html" };
        Telling report = outlet => new ReportJob().Run(run.Reading, outlet);
        visit.Offer("report.html", "Report", () => visit.Run(report, Format.Html, madeBy: run.MadeBy).Bytes);
        visit.Offer("paper.html", "The paper's tables and claims", () =>
            visit.Run(PaperJob.Run, Format.Html, madeBy: new Invocation("paper", new([], []), []).MadeBy).Bytes
        );
        visit.Offer(SettingsName, "Settings", () => run.Settings(SettingsName));
        if (visit.Request.Wanted is null)
        {
            visit.Show(visit.Run(report, Format.Html));
        }
    }

    private static string InThePaper(Input input) => Fields.Of(input).CellOf(PaperExample.Inputs[input]!.Value).Text;

    private static ReadOptions Ask(Visit visit)
    {
        ReadOptions reading = new([], []);
        Entries entries = new(visit, decimalMark: null);
        foreach (Figure box in Boxes)
        {
            string? typed = visit.Filled(box.Name);
            string value = typed ?? box.Guess.Start;
            visit.Reply.Questions.Add(
                new(box.Name, box.Label, box.Hint, Panel.Levers, typed is null ? Origin.Default : Origin.User, value)
                {
                    Placeholder = box.IfEmpty,
                    Slider = box.Slider,
                    Position = entries.Number(box, value),
                    Choices = box.Choices,
                }
            );
            if (value.Length > 0)
            {
                reading.Flags[box.Name] = value;
            }
        }

        entries.StopAtFaults();
        return reading;
    }
}
