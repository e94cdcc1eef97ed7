using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PaymentFunctional.Tables;

/// <summary>
/// Reads and prints the numbers that fill most files, several times as fast as the runtime does and with the same
/// results. Those conversions would otherwise be the largest cost of a run.
/// </summary>
public static class PlainNumber
{
    /// <summary>Room for any double, and for the whole vectors in which its digits are copied.</summary>
    public const int MaxLength = 64;

    /// <summary>Digits are laid out in a field of this width, with zeros in front.</summary>
    private const int Field = 32;

    private static readonly UInt128[] Tens = PowersOfTen();

    private static ReadOnlySpan<double> ExactTens =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>
    /// Digits with at most a point, in the one spelling that their value and their number of decimals give back. Up to
    /// 15 of them are exact in a double, so one division rounds correctly.
    /// </summary>
    public static bool TryRead(ReadOnlySpan<byte> text, out Cell cell)
    {
        cell = default;
        if (text.Length is 0 or > 15 || text is [(byte)'.', ..] or [(byte)'0', not (byte)'.', ..])
        {
            return false;
        }

        long digits = 0;
        int decimals = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (char.IsAsciiDigit((char)text[at]))
            {
                digits = (10 * digits) + (text[at] - '0');
            }
            else if (text[at] == '.' && decimals == 0 && at < text.Length - 1)
            {
                decimals = text.Length - 1 - at;
            }
            else
            {
                return false;
            }
        }

        cell = new(CellKind.Digits, digits / ExactTens[decimals], null) { Decimals = (byte)decimals };
        return true;
    }

    /// <summary>
    /// Writes the shortest digits that read back as the same double, in UTF-8, and gives their length.
    /// </summary>
    public static int Print(double value, Span<byte> room)
    {
        double size = Math.Abs(value);
        if (size is not (>= 1e-4 and < 1e15))
        {
            return ByTheRuntime(value, room);
        }

        // Typed numbers have few decimals, and no two numbers of 15 digits share a double.
        double scaled = Math.Round(size * 1e8);
        (ulong digits, int decimals) = size < 1e7 && scaled / 1e8 == size ? ((ulong)(long)scaled, 8) : Shortest(size);
        room[0] = (byte)'-';
        int sign = value < 0 ? 1 : 0;
        return sign + LayOut(digits, decimals, room[sign..]);
    }

    /// <summary>Inlined, it would make every number pay for its large frame.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int ByTheRuntime(double value, Span<byte> room)
    {
        value.TryFormat(room, out int length, default, CultureInfo.InvariantCulture);
        return length;
    }

    /// <summary>
    /// Puts the digits on both sides of the point, less their outer zeros. It has no loop to mispredict, and stays in
    /// registers, since a load that straddles a recent store stalls.
    /// </summary>
    private static int LayOut(ulong digits, int decimals, Span<byte> room)
    {
        Vector256<byte> text = FieldOf(digits);
        uint notZero = ~Vector256.Equals(text, Vector256.Create((byte)'0')).ExtractMostSignificantBits();
        int point = Field - decimals;
        int start = Math.Min(BitOperations.TrailingZeroCount(notZero), point - 1);
        int fraction = Field - BitOperations.LeadingZeroCount(notZero) - point;

        int whole = point - start;
        Vector128<byte> places = Vector128<byte>.Indices;
        Placed(text, places, start, whole).CopyTo(room);
        Placed(text, places + Vector128.Create((byte)16), start, whole).CopyTo(room[16..]);
        room[whole] = (byte)'.';
        return fraction > 0 ? whole + 1 + fraction : whole;
    }

    /// <summary>The digits that belong in some places of the output. Those after the point are one place further on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Placed(Vector256<byte> text, Vector128<byte> places, int start, int whole)
    {
        // A comparison that holds is −1, and a shuffle gives 0 for a place outside its half.
        Vector128<byte> isPastThePoint = Vector128.GreaterThan(places, Vector128.Create((byte)whole));
        Vector128<byte> sources = places + Vector128.Create((byte)start) + isPastThePoint;
        return Vector128.Shuffle(text.GetLower(), sources)
            | Vector128.Shuffle(text.GetUpper(), sources - Vector128.Create((byte)16));
    }

    /// <summary>
    /// Cuts a number into groups of eight digits, then four, two and one. A product and a shift divide all groups at once.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> FieldOf(ulong number)
    {
        (ulong upper, ulong last) = Math.DivRem(number, 100_000_000);
        (ulong first, ulong middle) = Math.DivRem(upper, 100_000_000);
        Vector256<uint> fours = Vector256.Create(0, Fours(first), Fours(middle), Fours(last)).AsUInt32();
        Vector256<uint> hundreds = (fours * 10_486) >> 20;
        Vector256<ushort> pairs = (hundreds | ((fours - (hundreds * 100)) << 16)).AsUInt16();
        Vector256<ushort> tens = (pairs * 103) >> 10;
        Vector256<byte> digits = (tens | ((pairs - (tens * 10)) << 8)).AsByte();
        return digits + Vector256.Create((byte)'0');

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static ulong Fours(ulong eight)
        {
            (uint front, uint back) = Math.DivRem((uint)eight, 10_000);
            return front | ((ulong)back << 32);
        }
    }

    /// <summary>
    /// Ryū's method, in a range where 128 bits hold its products exactly, so that it needs no tables.
    /// </summary>
    private static (ulong Digits, int Decimals) Shortest(double value)
    {
        const ulong leading = 1UL << 52;
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong mantissa = (bits & (leading - 1)) | leading;
        int exponent = (int)(bits >> 52) - 1023;

        // The value is 4·mantissa/2^shift. Scaled to 17 or 18 digits, all that lies in (low, high] rounds to it.
        int decimals = 16 - ((exponent * 78913) >> 18);
        int shift = 54 - exponent;
        UInt128 scale = Tens[decimals];
        UInt128 middle = scale * (4 * mantissa);
        ulong low = (ulong)((middle - (mantissa == leading ? scale : scale + scale)) >> shift);
        ulong high = (ulong)((middle + scale + scale - 1) >> shift);

        int dropped = 0;
        for (; dropped < decimals && high / 10 > low / 10; dropped++)
        {
            low /= 10;
            high /= 10;
        }

        if (high - low == 1)
        {
            return (high, decimals - dropped);
        }

        // Several are as short, so take the nearest; a tie goes to the even one.
        ulong twice = (ulong)(middle >> (shift - 1));
        ulong unit = 2 * (ulong)Tens[dropped];
        (ulong digits, ulong rest) = Math.DivRem(twice + (unit / 2), unit);
        bool isTie = rest == 0 && (UInt128)twice << (shift - 1) == middle;
        return (Math.Clamp(isTie ? digits & ~1UL : digits, low + 1, high), decimals - dropped);
    }

    private static UInt128[] PowersOfTen()
    {
        UInt128[] powers = new UInt128[22];
        powers[0] = 1;
        for (int at = 1; at < powers.Length; at++)
        {
            powers[at] = 10 * powers[at - 1];
        }

        return powers;
    }
}
