namespace BoilerController.Device;

/// <summary>Written by `tools/nanoclr-test host-results` for each build that runs.</summary>
internal static class HostResults
{
    internal static extern int[] Burn();

    internal static extern int[] Maths();
}
