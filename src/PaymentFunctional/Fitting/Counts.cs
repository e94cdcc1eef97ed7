using static System.FormattableString;

namespace PaymentFunctional;

internal static class Counts
{
    public static string Of(long count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
