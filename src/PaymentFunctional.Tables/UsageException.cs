namespace PaymentFunctional.Tables;

/// <summary>The command, or the file as a whole, cannot be used. The message gives the cause and the cure.</summary>
public sealed class UsageException(string message, string? flag = null) : Exception(message)
{
    /// <summary>
    /// The flag whose value is at fault, if one is. A flag that may be repeated is followed by the input or heading
    /// that it was given for, as in "--column unit_cost".
    /// </summary>
    public string? Flag => flag;
}
