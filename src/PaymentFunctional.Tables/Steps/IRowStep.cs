namespace PaymentFunctional.Tables;

/// <summary>Something done to a table's rows as they stream by. Every pass over the rows starts afresh.</summary>
internal interface IRowStep
{
    IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<string> say);
}
