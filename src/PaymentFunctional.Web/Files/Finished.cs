namespace PaymentFunctional.Web;

/// <summary>What a job left: its results, and what it said.</summary>
internal sealed record Finished(byte[] Bytes, IReadOnlyList<Notice> Remarks, Verdict Verdict);
