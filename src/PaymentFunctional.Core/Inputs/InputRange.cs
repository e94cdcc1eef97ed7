namespace PaymentFunctional;

internal enum InputRange
{
    Any,
    Positive,
    NonNegative,
    NonZero,
    Share,
    UpToAll,
    BelowAll,
}
