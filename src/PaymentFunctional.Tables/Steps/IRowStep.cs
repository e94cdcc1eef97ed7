namespace PaymentFunctional.Tables;

/// <summary>
/// Something done to a table's rows as they stream by. Every pass over the rows starts afresh. A step marks the rows
/// that it leaves out, so that their money can still be counted.
/// </summary>
internal interface IRowStep
{
    IEnumerable<Row> Apply(IEnumerable<Row> rows, Action<Notice> say);
}
