using System.Text;

namespace PaymentFunctional.Tables;

/// <summary>All text is written as UTF-8, without a byte-order mark and with the same line ends everywhere.</summary>
public static class Utf8Text
{
    public static UTF8Encoding Encoding { get; } = new(encoderShouldEmitUTF8Identifier: false);

    public static StreamWriter WriterOver(Stream stream) =>
        new(stream, Encoding, 1 << 14, leaveOpen: true) { NewLine = "\n" };
}
