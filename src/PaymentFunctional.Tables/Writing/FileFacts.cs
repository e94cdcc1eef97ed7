using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace PaymentFunctional.Tables;

/// <summary>
/// What the runtime does not tell of a file: its identity, owner and number of names. Only Linux is asked.
/// </summary>
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal readonly partial struct FileFacts
{
    // The layout of struct statx, which is the same on every processor.
    [FieldOffset(16)]
    public readonly uint Names;

    [FieldOffset(20)]
    private readonly uint user;

    [FieldOffset(24)]
    private readonly uint group;

    [FieldOffset(28)]
    private readonly ushort mode;

    [FieldOffset(32)]
    private readonly ulong inode;

    [FieldOffset(136)]
    private readonly ulong device;

    public bool IsRegular => (mode & 0xF000) == 0x8000;

    public (ulong Device, ulong Inode) Identity => (device, inode);

    public static FileFacts? Of(string path)
    {
        const int currentFolder = -100;
        const int basicFacts = 0x7FF;
        try
        {
            return OperatingSystem.IsLinux() && Statx(currentFolder, path, 0, basicFacts, out FileFacts facts) == 0
                ? facts
                : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Gives another file this one's owner and group, if the user may.</summary>
    public bool TryGiveOwnerTo(SafeFileHandle file) => ChangeOwner(file, user, group) == 0;

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(int folder, string path, int flags, uint mask, out FileFacts facts);

    [LibraryImport("libc", EntryPoint = "fchown")]
    private static partial int ChangeOwner(SafeFileHandle file, uint user, uint group);
}
