namespace PaymentFunctional.Tables;

/// <summary>A date as a message quotes it.</summary>
internal readonly record struct DateCell(long Line, string Text)
{
    public override string ToString() => $"{Display.Quoted(Text)} on line {Line}";
}
