namespace PaymentFunctional.Web;

/// <summary>From a ledger to a row for each customer, and from those to each customer's terms.</summary>
internal static class LedgerFlow
{
    private const string FitCommand = "fit defaults";
    private const string Command = "credit";
    private const string CustomersName = "customers.csv";

    /// <summary>Three months' sales, which is more than most customers owe.</summary>
    private const double LongestCapOfSales = 0.25;

    private static readonly Slot Ledger = new(
        "ledger",
        "Your ledger",
        "A year or more of invoices, each with its customer, amount, date and due date, "
            + "the day it was paid, and what was written off."
    )
    {
        NameWords = ["customer", "client", "contact", "partner", "name"],
    };

    private static readonly Field Customer = Fields.OfCustomer.Single(field => field.IsLabel);

    public static void Follow(Visit visit)
    {
        Tray tray = new(visit, Ledger);
        if (tray.Open(FitCommand) is not { } source)
        {
            return;
        }

        ReadOptions reading = ReadingForm.Ask(visit, source, hasDates: true) with { Mappings = tray.Mappings };
        string key = tray.KeyOf(reading);
        Field[] fields =
        [
            Customer,
            .. FitDefaultsJob.Inputs.Where(field => !field.IsLabel),
            .. FitDefaultsJob.DateFields,
        ];
        tray.Show(key, () => new FitDefaultsJob().Open(reading), fields);
        RequireColumns(tray, fields.ToDictionary(field => field.Name));
        if (!tray.IsSettled)
        {
            return;
        }

        Arguments options = new() { { FitDefaultsJob.ByOption, tray.HeadingOf(Customer.Name) } };
        reading.Mappings.Remove(Customer.Name);
        Fitting fit = new(visit, FitDefaultsJob.From(options), reading, key);
        Advise(visit, fit.As(CustomersName), key);
        fit.Offer(FitCommand, CustomersName, "Fitted customers", options);
    }

    private static void RequireColumns(Tray tray, Dictionary<string, Field> fields)
    {
        tray.Require(Customer);
        tray.Require(fields[Input.Amount.Name]);
        tray.Require(fields["invoice_date"]);
        if (!tray.Sheet.Has(Input.PaymentDays.Name) && !tray.Sheet.Has(Input.PaymentTerms.Name))
        {
            tray.Require(fields["due_date"]);
        }

        tray.Require(fields["paid_date"], none: "None: it is not recorded");
        if (!tray.Sheet.Has("defaulted"))
        {
            tray.Require(fields[Input.WrittenOff.Name], none: "None: guess the bad debt");
        }
    }

    private static void Advise(Visit visit, Source customers, string key)
    {
        ReadOptions reading = new([customers], []);
        Survey survey = Advising.SurveyOf(visit, Command, new CreditJob { Odds = new() }, reading, key);
        Form form = new(visit, survey, reading);
        form.AskWhetherCareful("customers");
        form.Ask(Figures.Margin);
        form.Ask(Figures.CreditLift);
        form.Ask(Figures.InterestRate);
        Slider? caps = CapSlider.UpTo(LongestCapOfSales * survey.YearlySales);
        form.AskOption(Figures.ReceivablesCap with { Slider = caps }, restingAt: caps?.Max);
        form.Ask(Figures.BadDebt);
        form.Ask(Figures.AllowedTerms with { IfEmpty = "the usual ones" });
        Arguments options = form.Finish();
        visit.Announce("Choosing terms");
        Advising.ShowAndOffer(visit, Command, CreditJob.From(options), reading, options);
    }
}
