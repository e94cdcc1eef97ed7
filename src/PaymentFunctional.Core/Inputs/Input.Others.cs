namespace PaymentFunctional;

// The inputs of a whole plan, of customers, of a given policy and of a history.
public sealed partial class Input
{
    /// <summary>How likely a change must be to pay, for careful advice.</summary>
    public static Input MinChance { get; } =
        new(
            "min_chance",
            InputRange.UpToAll,
            "share",
            "70%",
            "the least chance of paying that a change of price or terms must have",
            InputKind.Rate
        );

    /// <summary>The cap on a plan's receivables and stock.</summary>
    public static Input MaxWorkingCapital { get; } =
        new(
            "max_working_capital",
            InputRange.Any,
            "money",
            "250000",
            "the most that receivables and stock, less payables, may tie up"
        );

    /// <summary>What tells a product from the others, where sales are matched to it.</summary>
    public static Input Id { get; } =
        new("id", InputRange.Any, "text", "A-100", "the product's name or number", InputKind.Text);

    /// <summary>The length of a trial of prices.</summary>
    public static Input TrialWeeks { get; } =
        new("weeks", InputRange.Positive, "weeks", "12", "the length of the trial");

    /// <summary>How long each of its prices stands.</summary>
    public static Input SpellWeeks { get; } =
        new("spell_weeks", InputRange.Positive, "weeks", "3", "the time for which each price stands");

    /// <summary>How far it moves them.</summary>
    public static Input TrialStep { get; } =
        new("step", InputRange.Share, "share", "7%", "the share by which each price goes up, and down", InputKind.Rate);

    /// <summary>S: what a customer buys today.</summary>
    public static Input YearlySales { get; } =
        new(
            "yearly_sales",
            InputRange.NonNegative,
            "money per year",
            "48000",
            "what the customer buys today, at list prices"
        );

    /// <summary>γ.</summary>
    public static Input Margin { get; } =
        new(
            "margin",
            InputRange.UpToAll,
            "share",
            "30%",
            "what is left of the list price after the cost of the goods",
            InputKind.Rate
        );

    /// <summary>e: how early a customer pays on today's terms.</summary>
    public static Input DaysEarly { get; } =
        new("days_early", InputRange.NonNegative, "days", "10", "how long before the due day the customer pays today");

    /// <summary>The cap on what customers owe.</summary>
    public static Input MaxReceivables { get; } =
        new(
            "max_receivables",
            InputRange.NonNegative,
            "money",
            "250000",
            "the most that customers may owe, on average"
        );

    /// <summary>The written terms of a given policy.</summary>
    public static Input PaymentTerms { get; } =
        new(
            "payment_terms",
            InputRange.Any,
            "written terms",
            "\"2/10 net 30\"",
            "when the buyer pays, in words",
            InputKind.Text
        );

    /// <summary>L, of a given policy.</summary>
    public static Input PaymentDays { get; } =
        new("payment_days", InputRange.Any, "days, negative in advance", "30", "when the buyer pays");

    /// <summary>P, of a given policy.</summary>
    public static Input Price { get; } = new("price", InputRange.Positive, "money per unit", "31.50", "the price");

    /// <summary>T, of a given policy.</summary>
    public static Input CycleDays { get; } =
        new("cycle_days", InputRange.Positive, "days", "60", "the time between orders");

    /// <summary>The length of one period of a sales history.</summary>
    public static Input PeriodDays { get; } =
        new("period_days", InputRange.Positive, "days", "7", "the time that one row of the history covers");

    /// <summary>Sales in one period of a history.</summary>
    public static Input Quantity { get; } =
        new("quantity", InputRange.NonNegative, "units per period", "120", "the units sold, before returns");

    /// <summary>The share taken off an order line's price.</summary>
    public static Input Discount { get; } =
        new("discount", InputRange.UpToAll, "share", "10%", "what is taken off the line's price", InputKind.Rate);

    /// <summary>The size of an invoice.</summary>
    public static Input Amount { get; } = new("amount", InputRange.Positive, "money", "1500", "the amount invoiced");

    /// <summary>The unpaid part of an invoice.</summary>
    public static Input WrittenOff { get; } =
        new("written_off", InputRange.NonNegative, "money", "0", "the part of the amount that was never paid");

    /// <summary>Another cause of sales in a history.</summary>
    public static Input Control { get; } = new("control", InputRange.Any, "any unit", "1", "the value of the control");

    /// <summary>The three decisions of a policy.</summary>
    public static IReadOnlyList<Input> OfPolicy { get; } = [Price, PaymentDays, CycleDays];
}
