namespace PaymentFunctional.Tables;

public static class TextFile
{
    /// <summary>The lines of a small file, in whatever encoding a table could have.</summary>
    public static string[] Lines(string path)
    {
        using MemoryStream bytes = new(File.ReadAllBytes(path));
        using StreamReader text = new(
            new StreamView(TextDecoder.AsUtf8(bytes, asked: null, path, _ => { }, out _)),
            Utf8Text.Encoding
        );
        return text.ReadToEnd().TrimStart('\uFEFF').TrimEnd('\u001A').ReplaceLineEndings("\n").Split('\n');
    }
}
