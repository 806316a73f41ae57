namespace nanoFramework.Runtime.Native;

internal static class GC
{
    public static extern uint Run(bool compactHeap);
}

internal static class SystemInfo
{
    public static extern string Platform { get; }
}
