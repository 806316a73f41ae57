namespace BoilerController.Simulation;

/// <summary>First-order lags, stepped once a second.</summary>
internal static class Lag
{
    /// <summary>The share of a gap that closes in a second: 1 - exp(-1 / lag), by its Pade approximant.</summary>
    internal static double Share(double lagS) => 1 / (lagS + 0.5);

    internal static void Follow(ref double value, double target, double lagS) => value += (target - value) * Share(lagS);

    /// <summary>Takes a share out of a store and returns it. A trace is taken whole, as subnormal numbers are very slow.</summary>
    internal static double Drain(ref double store, double share)
    {
        double taken = Math.Abs(store) < 1e-9 ? store : store * share;
        store -= taken;
        return taken;
    }
}
