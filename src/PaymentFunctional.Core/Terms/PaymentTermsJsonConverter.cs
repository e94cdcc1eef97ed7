using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>Terms in JSON are their written form, such as "2/10 net 30". A number of days is read too.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PaymentTermsJsonConverter : JsonConverter<PaymentTerms>
{
    /// <inheritdoc/>
    public override PaymentTerms Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonElement value = JsonElement.ParseValue(ref reader);
        return value.ValueKind switch
        {
            JsonValueKind.String => PaymentTerms
                .Parse(value.GetString()!)
                .IfFail(errors => throw new JsonException($"{value.GetRawText()} {errors.Head.Problem}")),
            JsonValueKind.Number => PaymentTerms.Net(value.GetDouble()),
            JsonValueKind.Object when DaysIfPlain(value) is { } days => PaymentTerms.Net(days),
            _ => throw new JsonException(
                $"{value.GetRawText()} does not hold whole payment terms; write terms such as {PaymentTerms.Examples}"
            ),
        };
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, PaymentTerms value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        writer.WriteStringValue(value.ToString());
    }

    /// <summary>Up to version 0.3, terms were written as their properties, which say all only of plain ones.</summary>
    private static double? DaysIfPlain(JsonElement stored)
    {
        bool isPlain = Property(nameof(PaymentTerms.IsPlain)).ValueKind == JsonValueKind.True;
        JsonElement days = Property(nameof(PaymentTerms.DueDays));
        return isPlain && days.ValueKind == JsonValueKind.Number ? days.GetDouble() : null;

        // A naming policy may have changed a name's case, or put a mark between its words.
        JsonElement Property(string name) =>
            stored
                .EnumerateObject()
                .Where(one =>
                    string.Concat(one.Name.Where(char.IsLetter)).Equals(name, StringComparison.OrdinalIgnoreCase)
                )
                .Select(one => one.Value)
                .FirstOrDefault();
    }
}
