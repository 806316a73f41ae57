namespace BoilerController;

/// <summary>
/// The least and the most feed. This is the O2 loop's slow hand on the auger: it takes half of the learnt error as the
/// auger's, and keeps the feed where the fan can follow it.
/// </summary>
internal sealed class FeedRange(Settings settings, AirCurve curve, AirPath air, O2Loop o2Loop, FlueHeat flue)
{
    private const int FeedMaxPpm = 1_300_000;

    // Leaves the fan room to answer the flicker.
    private const int FanUsablePermille = 940;

    // O2 cannot show that auger and fan are both weak. A flue this cool at full feed can.
    private const int WeakFireRiseDeciK = 700;
    private const int BoostPpmPerS = 150;
    private const int FadePpmPerS = 2;

    /// <summary>The feed that is taken for full output.</summary>
    internal int FullPpm = Scale.Full;
    internal int LeastPpm = Scale.Full * 3 / 10;
    internal int MostPpm = Scale.Full;

    private int _boostPpm;

    /// <summary>Every <see cref="Scale.SlowStepS"/>.</summary>
    /// <param name="capPermille">A cap on the output from outside.</param>
    /// <param name="fallingShort">Full feed does not even meet the load.</param>
    internal void Step(int capPermille, bool fallingShort)
    {
        int[] values = settings.Values;
        bool weighed = values[BurnerSetting.AugerWeighed] != 0;
        bool weak = flue.Known && flue.RiseDeciK < WeakFireRiseDeciK;
        int boostPpmPerS = !fallingShort ? -FadePpmPerS : weak ? BoostPpmPerS : -BoostPpmPerS;
        _boostPpm = Fixed.Clamp(_boostPpm + (boostPpmPerS * Scale.SlowStepS), 0, FeedMaxPpm - Scale.Full);
        int trimPpm = weighed ? Scale.Full : Fixed.Clamp(Fixed.MulDiv(2 * Scale.Full, Scale.Full, Scale.Full + curve.GainPpm), 800_000, 1_250_000);
        FullPpm = weighed ? Scale.Full : Fixed.Min(trimPpm + _boostPpm, FeedMaxPpm);

        int demandLPerH = Fixed.Max(o2Loop.FullDemandLPerH, 1000);
        int leastPpm = trimPpm / 100 * values[BurnerSetting.OutputMinPct];
        int fanLeastPpm = Fixed.MulDiv(air.AirLPerH(values[BurnerSetting.FanMinPct] * 10), Scale.Full, demandLPerH);
        LeastPpm = Fixed.Clamp(fanLeastPpm, leastPpm, leastPpm * 13 / 10);

        int mostPpm = FullPpm / 1000 * Fixed.Min(values[BurnerSetting.OutputMaxPct] * 10, capPermille);
        int fanMostPpm = Fixed.MulDiv(air.AirLPerH(FanUsablePermille), Scale.Full, demandLPerH);
        MostPpm = Fixed.Max(Fixed.Min(mostPpm, fanMostPpm), LeastPpm);
    }
}
