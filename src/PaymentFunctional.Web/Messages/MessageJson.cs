using System.Text.Json;
using System.Text.Json.Serialization;

namespace PaymentFunctional.Web;

/// <summary>Generated, since a trimmed program cannot use reflection. messages.d.ts is the script's side.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, UseStringEnumConverter = true)]
[JsonSerializable(typeof(Request))]
[JsonSerializable(typeof(Reply))]
internal sealed partial class MessageJson : JsonSerializerContext;
