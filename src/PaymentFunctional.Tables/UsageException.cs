namespace PaymentFunctional.Tables;

/// <summary>The command, or the file as a whole, cannot be used. The message gives the cause and the cure.</summary>
public sealed class UsageException(string message) : Exception(message);
