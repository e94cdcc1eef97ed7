namespace PaymentFunctional.Reports;

public static class BreakEvenView
{
    /// <param name="answer">The product.</param>
    /// <param name="name">The terms, in words.</param>
    /// <param name="terms">The terms.</param>
    /// <param name="tie">Where they tie with today's.</param>
    public static string InWords(Answer answer, string name, PaymentTerms terms, BreakEven tie)
    {
        bool startsFromToday = answer.Scenario?.CurrentPaymentTerms is not null;
        string against = startsFromToday ? $", against {Wording.Today(answer)}" : "";
        string verdict = tie.SalesChange switch
        {
            null => $": {tie.Reason}",
            0 => $" ties with {(startsFromToday ? Wording.Today(answer) : "cash")} as it is",
            > 0 and var more => $" pays if it raises sales by more than {Display.Percent(more)}{against}",
            var less => $" pays if it lowers sales by less than {Display.Percent(-less)}{against}",
        };
        string cost = terms.DiscountYearlyRate is { } rate
            ? $" The discount costs {Display.Percent(rate)} a year."
            : "";
        return Wording.Sentence(name + verdict) + cost;
    }
}
