using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>How much interest a payment term earns or costs.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<InterestBasis>))]
public enum InterestBasis
{
    /// <summary>½·r·L of revenue, as in equations (5) and (9).</summary>
    Half,

    /// <summary>r·L of revenue: every sale is paid L early or late.</summary>
    Full,
}
