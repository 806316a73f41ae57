namespace BoilerController;

/// <summary>Constants of the control laws' units.</summary>
internal static class Scale
{
    /// <summary>A whole, in the parts per million that names ending in Ppm use for shares: full output, or a gain of one.</summary>
    internal const int Full = 1_000_000;

    internal const int AirO2CentiPct = 2095;

    /// <summary>The step of the slow laws and models, whose subjects take minutes to move.</summary>
    internal const int SlowStepS = 5;
}
