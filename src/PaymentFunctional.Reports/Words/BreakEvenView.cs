namespace PaymentFunctional.Reports;

public static class BreakEvenView
{
    public static string InWords(double days, BreakEven tie) =>
        Wording.Sentence(
            Wording.Term(days)
                + tie.SalesChange switch
                {
                    null => $": {tie.Reason}",
                    0 => " ties with cash as it is",
                    > 0 and var more => $" pays if it raises sales by more than {Display.Percent(more)}",
                    var less => $" pays if it lowers sales by less than {Display.Percent(-less)}",
                }
        );
}
