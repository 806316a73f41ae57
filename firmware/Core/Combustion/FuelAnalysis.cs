namespace BoilerController;

/// <summary>What a fuel is made of as received, in parts per million by mass (10,000 to the per cent), and its heating value.</summary>
internal sealed class FuelAnalysis
{
    internal const int PpmPerPct = 10_000;

    private const int PresetColumns = 8;

    // Dry matter in 0.01 %: C, H, O, N, S, ash. Then its LHV in kJ/kg, and what each per cent of moisture takes off that.
    // A1 is ordinary softwood with Lyčka's heating value; A2 and B are estimates, the same wood with more ash and nitrogen.
    // Beech and plum stones are Albrecht's samples, with the dry matter scaled to 100 %.
    private static readonly short[] Presets =
    [
        5030, 610, 4300, 10, 0, 50, 18700, 200,
        4995, 606, 4267, 30, 2, 100, 18600, 200,
        4938, 599, 4220, 60, 3, 180, 18450, 200,
        4826, 608, 4447, 80, 3, 36, 18840, 213,
        4966, 584, 4350, 32, 7, 61, 18710, 212,
    ];

    internal int CarbonPpm;
    internal int HydrogenPpm;
    internal int OxygenPpm;
    internal int NitrogenPpm;
    internal int SulphurPpm;
    internal int AshPpm;
    internal int MoisturePpm;

    /// <summary>The part of the carbon that leaves unburnt with the ash.</summary>
    internal int LostCarbonPpm;

    internal int LhvKjPerKg;

    internal static string[] PresetNames() => ["a1", "a2", "b", "beech", "plum"];

    internal void LoadPreset(int preset, int moisturePpm)
    {
        short[] presets = Presets;
        int row = preset * PresetColumns;
        int dryPpm = 1_000_000 - moisturePpm;
        CarbonPpm = Fixed.MulDiv(presets[row], dryPpm, 10_000);
        HydrogenPpm = Fixed.MulDiv(presets[row + 1], dryPpm, 10_000);
        OxygenPpm = Fixed.MulDiv(presets[row + 2], dryPpm, 10_000);
        NitrogenPpm = Fixed.MulDiv(presets[row + 3], dryPpm, 10_000);
        SulphurPpm = Fixed.MulDiv(presets[row + 4], dryPpm, 10_000);
        AshPpm = Fixed.MulDiv(presets[row + 5], dryPpm, 10_000);
        MoisturePpm = moisturePpm;
        LhvKjPerKg = presets[row + 6] - Fixed.MulDiv(presets[row + 7], moisturePpm, PpmPerPct);
    }
}
