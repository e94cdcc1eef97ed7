using System.ComponentModel;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PaymentFunctional;

/// <summary>An input in JSON is its name, such as "unit_cost".</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InputJsonConverter : JsonConverter<Input>
{
    private static readonly Dictionary<string, Input> ByName = typeof(Input)
        .GetProperties(BindingFlags.Public | BindingFlags.Static)
        .Select(property => property.GetValue(null))
        .OfType<Input>()
        .ToDictionary(input => input.Name);

    /// <inheritdoc/>
    public override Input Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonElement name = JsonElement.ParseValue(ref reader);
        return ByName.GetValueOrDefault(name.ToString())
            ?? throw new JsonException(
                $"{name.GetRawText()} is not an input; give a name such as \"{Input.UnitCost}\""
            );
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Input value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(value);
        writer.WriteStringValue(value.Name);
    }
}
