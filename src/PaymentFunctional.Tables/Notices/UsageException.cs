namespace PaymentFunctional.Tables;

/// <summary>The command, or the file as a whole, cannot be used.</summary>
/// <param name="text">The cause and the cure.</param>
/// <param name="culprit">The option whose value is at fault, if one is, with the input or heading that it was given for.</param>
public sealed class UsageException(Phrase text, Mention? culprit = null) : Exception(text.ToString())
{
    public Phrase Text => text;

    public Mention? Culprit => culprit;
}
