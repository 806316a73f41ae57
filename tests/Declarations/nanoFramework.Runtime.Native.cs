namespace nanoFramework.Runtime.Native;

internal enum RebootOption { NormalReboot = 0 }

internal static class Power
{
    public static extern void RebootDevice(RebootOption option = RebootOption.NormalReboot);
}
