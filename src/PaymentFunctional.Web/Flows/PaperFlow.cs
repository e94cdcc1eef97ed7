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

    public static void Follow(Visit visit)
    {
        ReadOptions reading = new([], []);
        foreach ((Input input, string label, Slider slider) in Sliders)
        {
            string inPaper = Fields.Of(input).CellOf(PaperExample.Inputs[input]!.Value).Text;
            Question question = QuestionOf(new(new(input, inPaper), label));
            Ask(question with { Slider = slider, Position = NumberText.Parse(question.Value, '.')?.Number });
        }

        foreach ((Input limit, string label) in Longest)
        {
            Ask(QuestionOf(new(new(limit), label)) with { Placeholder = "no limit" });
        }

        Figure basis = Figures.InterestBasis;
        Ask(QuestionOf(basis with { Guess = basis.Guess with { Start = "half" } }) with { Choices = basis.Choices });

        ReportJob job = new();
        visit.Show(job, reading);
        visit.Offer("report.html", "Report", () =>
            visit.Saved("report", outlet => job.Run(reading, outlet), reading, [], Format.Html)
        );
        visit.Offer("paper.html", "The paper's tables and claims", () =>
            visit.Saved("paper", PaperJob.Run, new([], []), [], Format.Html)
        );
        visit.Offer(SettingsName, "Settings for the command", Settings);

        Question QuestionOf(Figure figure)
        {
            string? typed = visit.Filled(figure.Name);
            Origin origin = typed is null ? Origin.Default : Origin.User;
            return new(figure.Name, figure.Label, figure.Hint, Panel.Levers, origin, typed ?? figure.Guess.Start);
        }

        void Ask(Question question)
        {
            visit.Reply.Questions.Add(question);
            if (question.Value.Length > 0)
            {
                reading.Flags[question.Name] = question.Value;
            }
        }

        byte[] Settings() => SettingsFile.Of(SettingsName, "report --output report.html", reading, []);
    }
}
