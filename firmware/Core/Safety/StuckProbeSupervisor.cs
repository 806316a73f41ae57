namespace BoilerController;

/// <summary>
/// A fire's O2 never stands still. When the reading does, this asks for extra air, which is always safe, and a probe
/// that does not answer is stuck.
/// </summary>
internal sealed class StuckProbeSupervisor(Probe probe, ActiveFaults faults)
{
    internal const int BandCentiPct = 22;
    internal const int QuietS = 90;

    // Longer than the bed's flicker lasts, which can hide the extra air for a while.
    internal const int AnswerS = 85;
    internal const int RestS = 480;
    internal const int LivelyS = 300;
    internal const int ExpectedRiseCentiPct = 110;

    // A starved fire reads 0 whatever the fan does, until it has far more air.
    internal const int StarvedCentiPct = 100;
    internal const int ExpectedRiseStarvedCentiPct = 700;

    /// <summary>The test is on: the O2 loop gives extra air.</summary>
    internal bool AirWanted;

    /// <summary>Seconds for which the reading has not left its band.</summary>
    internal int StillS;

    private int _smoothCentiPct;
    private int _anchorCentiPct;
    private int _expectedMinCentiPct;
    private int _expectedAtAnchorCentiPct;
    private int _testS;
    private int _restLeftS;
    private int _livelyS;

    /// <param name="firing">Fuel is being fed to a flame.</param>
    /// <param name="expectedCentiPct">The O2 that feed and air should give, by the learnt curve.</param>
    internal void Step(bool firing, int expectedCentiPct)
    {
        int smoothCentiPct = _smoothCentiPct += (probe.DryCentiPct - _smoothCentiPct) / 3;
        int offCentiPct = smoothCentiPct - _anchorCentiPct;
        _restLeftS -= _restLeftS > 0 ? 1 : 0;
        bool watching = firing && probe.Reads;
        if (!watching || offCentiPct > BandCentiPct || offCentiPct < -BandCentiPct)
        {
            _restLeftS = _testS > 0 ? RestS : _restLeftS;
            _anchorCentiPct = smoothCentiPct;
            _expectedMinCentiPct = _expectedAtAnchorCentiPct = expectedCentiPct;
            StillS = _testS = 0;
        }
        else
        {
            StillS++;
            _expectedMinCentiPct = expectedCentiPct < _expectedMinCentiPct ? expectedCentiPct : _expectedMinCentiPct;
        }

        if (faults.Active[(int)Fault.O2Stuck])
        {
            _livelyS = watching && StillS < QuietS ? _livelyS + 1 : 0;
            faults.Set(Fault.O2Stuck, _livelyS < LivelyS);
            AirWanted = false;
            return;
        }

        // A calm fire is tested only now and then, unless the loop is moving the air on a silent probe's word.
        _livelyS = 0;
        AirWanted = StillS >= QuietS
            && (_testS > 0 || _restLeftS == 0 || Fixed.Abs(expectedCentiPct - _expectedAtAnchorCentiPct) > ExpectedRiseCentiPct);
        if (AirWanted && ++_testS >= AnswerS
            && expectedCentiPct - _expectedMinCentiPct >= (_anchorCentiPct < StarvedCentiPct ? ExpectedRiseStarvedCentiPct : ExpectedRiseCentiPct))
        {
            faults.Set(Fault.O2Stuck, true);
        }
    }
}
