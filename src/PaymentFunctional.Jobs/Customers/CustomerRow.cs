namespace PaymentFunctional.Jobs;

/// <summary>A row, with its customer or else its errors.</summary>
internal sealed record CustomerRow(InputRow Row, Customer? Customer, InputError[] Errors, Uncertainty[] Uncertainties)
{
    public string Cause => Row.Explain(Errors);

    public static CustomerRow Of(InputRow row, RowInputs inputs, RowOdds? odds)
    {
        ScenarioInputs terms = row.Has(Input.InterestBasis)
            ? inputs.In(row)
            : inputs.In(row) with
            {
                InterestBasis = Customer.Defaults.InterestBasis,
            };
        (Customer? customer, InputError[] errors) = Customer
            .Create(
                row.Number(Input.YearlySales) ?? 0,
                row.Number(Input.Margin) ?? 0,
                terms,
                row.Number(Input.DaysEarly) ?? 0
            )
            .Split();
        (Uncertainty[] uncertainties, InputError[] ofOdds) = customer is null || odds is null ? ([], []) : odds.In(row);
        InputError[] all =
        [
            .. new[] { Input.YearlySales, Input.Margin }.Where(input => !row.Has(input)).Select(InputError.Missing),
            .. errors,
            .. ofOdds,
        ];
        return new(row, row.IsReadable && all is [] ? customer : null, all, uncertainties);
    }

    public CreditLine Line(CustomerAdvice? advice) =>
        new(Row, advice, terms => WrittenTerms.Spell(Row, terms))
        {
            Cause = advice is null ? Cause : null,
            Uncertainties = Uncertainties,
        };
}
