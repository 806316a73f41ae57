namespace BoilerController;

/// <summary>Checks that a commanded fan turns. A stall stops the burner; a lasting or repeated one locks it out.</summary>
internal sealed class FanSupervisor(ActiveFaults faults)
{
    internal const int StalledAfterS = 8;
    internal const int RecoveredAfterS = 30;
    internal const int FailedAfterS = 480;
    internal const int StallsMax = 3;
    internal const int ForgivenAfterS = 3600;

    // A heavy wheel takes this much longer from rest. The guard lets nothing feed until it turns.
    private const int SpinUpS = 7;

    private int _slowS = -SpinUpS;
    private int _goodS;
    private int _stalls;

    internal void Step(bool commanded, bool proven)
    {
        if (!commanded)
        {
            _slowS = -SpinUpS;
            faults.Set(Fault.FanStalled, false);
            return;
        }

        if (proven)
        {
            _slowS = 0;
            _goodS++;
            if (_goodS == RecoveredAfterS)
            {
                faults.Set(Fault.FanStalled, false);
            }
            else if (_goodS == ForgivenAfterS)
            {
                _stalls = 0;
            }

            return;
        }

        _goodS = 0;
        _slowS++;
        if (_slowS == StalledAfterS)
        {
            _stalls++;
            faults.Set(Fault.FanStalled, true);
        }

        if ((_slowS > 0 && _slowS % FailedAfterS == 0) || _stalls >= StallsMax)
        {
            _stalls = 0;
            faults.Set(Fault.FanFailed, true);
        }
    }
}
