namespace PaymentFunctional.Tables;

public static class TextFile
{
    /// <summary>The lines of a small file, in whatever encoding a table could have.</summary>
    public static string[] Lines(Source file)
    {
        using Stream bytes = file.Open();
        using StreamReader text = new(
            new StreamView(TextDecoder.AsUtf8(bytes, asked: null, file.Name, _ => { }, out _)),
            Utf8Text.Encoding
        );
        return text.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\u001A').ReplaceLineEndings("\n").Split('\n');
    }
}
