namespace PaymentFunctional.Jobs;

/// <summary>How a job that ran to its end came out.</summary>
public enum Verdict
{
    /// <summary>Every row has an answer, even if that is not to stock it.</summary>
    Answered,

    /// <summary>Some row is invalid, or a check failed.</summary>
    FoundSomething,
}
