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
        TakesSeveral = true,
        NameWords = ["customer", "client", "contact", "partner", "name"],
    };

    private static readonly Field Customer = Fields.OfCustomer.Single(field => field.IsLabel);

    public static void Follow(Visit visit)
    {
        Tray tray = new(visit, Ledger);
        if (tray.IsEmpty)
        {
            return;
        }

        Field[] fields =
        [
            Customer,
            .. FitDefaultsJob.Inputs.Where(field => !field.IsLabel),
            .. FitDefaultsJob.DateFields,
        ];
        ReadOptions plain = ReadingForm.Ask(visit, tray.Open(FitCommand), hasDates: true);
        ReadOptions reading = tray.Read(plain, new FitDefaultsJob().Open, fields);
        string key = tray.KeyOf(reading);
        RequireColumns(tray, fields.ToDictionary(field => field.Name));
        if (!tray.IsSettled)
        {
            return;
        }

        Arguments options = new() { { FitDefaultsJob.ByOption, tray.HeadingOf(Customer.Name) } };
        reading.Mappings.Remove(Customer.Name);
        Invocation fitting = new(FitCommand, reading, options);
        Fitting fit = new(visit, tray, FitDefaultsJob.From(options), fitting, key);
        fit.Feed(CustomersName, customers => Advise(visit, customers, key));
        fit.Offer(CustomersName, "Fitted customers");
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

    private static Advised Advise(Visit visit, Source customers, string key)
    {
        ReadOptions reading = new([customers], []);
        Survey survey = Advising.SurveyOf(visit, Command, new CreditJob { Odds = new() }, reading, key);
        Form form = new(visit, survey, reading);
        form.AskWhetherCareful("customers", PageLimits.CarefulCustomers);
        form.Ask(Figures.Margin);
        form.Ask(Figures.CreditLift);
        form.Ask(Figures.InterestRate);
        Slider? caps = CapSlider.UpTo(LongestCapOfSales * survey.YearlySales);
        form.AskOption(Figures.ReceivablesCap with { Slider = caps }, restingAt: caps?.Max);
        form.Ask(Figures.BadDebt);
        form.Ask(Figures.AllowedTerms with { IfEmpty = "the usual ones" });
        form.AskAboutDiscounts();
        Arguments options = form.Finish();
        CreditJob job = CreditJob.From(options);
        return Advising.ShowAndOffer(visit, new(Command, reading, options), key, "Choosing terms", listener =>
            job.Answer(reading, listener)
        );
    }
}
