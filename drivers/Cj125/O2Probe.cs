namespace BoilerController.Drivers;

/// <summary>An LSU 4.9 on a CJ125. Each of the ADS1115's four samples moves it on by one small step.</summary>
internal sealed class O2Probe(ISpiDevice spi, IPwmOutput pwm, TickClock clock)
{
    private const int CalibratingMs = 2400;

    // From the start. An estimate: no source says how long condensate lasts in a flue.
    private const int DryingMs = 18_000;
    private const int HeatingMsMax = 45_000;
    private const int SettlingMs = 2000;
    private const int RetryMs = 5000;
    private const int HeaterRetryMs = 300_000;

    // UA and UR come through 2:1 dividers, the supply through 7.8:1.
    private const int CountsPerV = 4000;
    private const int UaCountsMin = CountsPerV / 20;
    private const int UaCountsMax = 49 * CountsPerV / 10;
    private const int SupplyCountsMin = ProbeHeater.SupplyMilliVMin * 40 / 39;
    private const int SupplyCountsMax = ProbeHeater.SupplyMilliVMax * 40 / 39;

    private readonly Cj125 _chip = new(spi);
    private readonly ProbeHeater _heater = new(pwm);
    private readonly AirCalibration _air = new();
    private readonly Median _ua = new();
    private readonly Median _ur = new();
    private readonly Median _supply = new();
    private State _state;
    private int _sinceMs;
    private int _waitMs;
    private int _regulatedAtMs;
    private int _unsettledAtMs;
    private int _uaCounts;
    private int _uaZeroCounts;
    private int _urTargetCounts;
    private int _supplyCounts;
    private bool _diagnosisBad;
    private bool _calibratingInAir;

    // Off -> Waiting -> Calibrating -> Drying -> Heating <-> Ready. Every fault leads back to Waiting, heater off.
    private enum State
    {
        Off,
        Waiting,
        Calibrating,
        Drying,
        Heating,
        Ready,
    }

    internal void Switch(bool on)
    {
        Wait(0);
        if (!on)
        {
            _state = State.Off;
            _heater.Off();
        }
    }

    /// <summary>The ADS1115 has failed, so there is no supply reading to heat by.</summary>
    internal void Lose(Readings readings)
    {
        _supply.Missing = 3;
        _air.Reset(readings.ProbeSignalPermille);
        if (_state == State.Off)
        {
            readings.O2WetCentiPct.Invalidate(InvalidCause.ChipAbsent);
        }
        else
        {
            Fail(InvalidCause.ChipAbsent, readings);
        }
    }

    internal void SampleUa(int counts, Outputs outputs, Readings readings)
    {
        if (_calibratingInAir && (!outputs.FreshAir || _state != State.Ready))
        {
            _calibratingInAir = false;
            _air.Reset(readings.ProbeSignalPermille);
        }

        if (_state == State.Off)
        {
            readings.O2WetCentiPct.Invalidate(InvalidCause.NotReady);
            return;
        }

        _uaCounts = counts = _ua.Add(counts);

        // The chip stops pumping on a fault, so UA means nothing until the diagnosis has been read again.
        if (_state != State.Ready || _diagnosisBad)
        {
            return;
        }

        if (counts is < UaCountsMin or > UaCountsMax)
        {
            readings.O2WetCentiPct.Invalidate(InvalidCause.OutOfRange);
            return;
        }

        counts -= _uaZeroCounts;
        readings.O2WetCentiPct.Set(PumpCurrent.O2CentiPct(counts, outputs.ProbeSignalPermille));
        if (outputs.FreshAir)
        {
            _calibratingInAir = true;
            _air.Sample(counts, readings.ProbeSignalPermille);
        }
    }

    internal void SampleUr(int counts, Readings readings)
    {
        if (_state == State.Off)
        {
            return;
        }

        int median = _ur.Add(counts);
        if (_state >= State.Heating)
        {
            // While the cell heats up the median is a second behind, which would make it overshoot.
            Regulate(_state == State.Heating && counts < median ? counts : median, readings);
        }
        else if (clock.NowMs - _sinceMs >= _waitMs)
        {
            Prepare(median, readings);
        }
    }

    internal void SampleSupply(int counts, Readings readings)
    {
        _supplyCounts = counts = _supply.Add(counts);
        if (_state <= State.Waiting)
        {
            return;
        }

        if (counts is < SupplyCountsMin or > SupplyCountsMax)
        {
            Fail(InvalidCause.Supply, readings);
            return;
        }

        if (!_chip.KeepsItsReference())
        {
            FailSetUp(readings);
            return;
        }

        int diagnosis = _chip.Diagnosis();
        if (diagnosis != Cj125.Healthy && _diagnosisBad)
        {
            Fail(Cj125.CauseOf(diagnosis), readings);
        }

        _diagnosisBad = diagnosis != Cj125.Healthy;
    }

    internal void CheckMode(Readings readings)
    {
        if (_state > State.Waiting && !_chip.KeepsItsMode())
        {
            FailSetUp(readings);
        }
    }

    private void Prepare(int urCounts, Readings readings)
    {
        if (_state == State.Waiting)
        {
            Begin(readings);
        }
        else if (_state == State.Calibrating)
        {
            EndCalibration(urCounts, readings);
        }
        else
        {
            _state = State.Heating;
            _sinceMs = _unsettledAtMs = _regulatedAtMs = clock.NowMs;
            Regulate(urCounts, readings);
        }
    }

    private void Begin(Readings readings)
    {
        if (_supply.Missing != 0)
        {
            return;
        }

        if (_supplyCounts is < SupplyCountsMin or > SupplyCountsMax)
        {
            Fail(InvalidCause.Supply, readings);
        }
        else if (!_chip.IsThere())
        {
            Fail(InvalidCause.ChipAbsent, readings);
        }
        else
        {
            _chip.SetMode(calibrating: true);
            _heater.Dry();
            _ua.Missing = _ur.Missing = 3;
            _diagnosisBad = false;
            _state = State.Calibrating;
            _sinceMs = clock.NowMs;
            _waitMs = CalibratingMs;
        }
    }

    private void EndCalibration(int urCounts, Readings readings)
    {
        if (_ur.Missing != 0)
        {
            return;
        }

        // Nominally 1.5 V and 1 V.
        if (_uaCounts is < CountsPerV or > 2 * CountsPerV || urCounts is < CountsPerV / 2 or > 2 * CountsPerV)
        {
            Fail(InvalidCause.OutOfRange, readings);
            return;
        }

        _uaZeroCounts = _uaCounts;
        _urTargetCounts = urCounts;
        _chip.SetMode(calibrating: false);
        _state = State.Drying;
        _waitMs = DryingMs;
    }

    private void Regulate(int urCounts, Readings readings)
    {
        int nowMs = clock.NowMs;
        int target = _urTargetCounts;
        int cold = urCounts - target;
        _heater.Regulate(nowMs - _regulatedAtMs, cold, _supplyCounts * 39 / 40);
        _regulatedAtMs = nowMs;
        if (_state == State.Ready)
        {
            // Outside about 700 to 900 degC.
            if (cold > target * 2 / 3 || cold < -target * 2 / 5)
            {
                readings.O2WetCentiPct.Invalidate(InvalidCause.Heater);
                _state = State.Heating;
                _sinceMs = _unsettledAtMs = nowMs;
            }
        }
        else if (nowMs - _sinceMs > HeatingMsMax)
        {
            Fail(InvalidCause.Heater, readings);
            _waitMs = HeaterRetryMs;
        }
        else if (Fixed.Abs(cold) > target / 8)
        {
            _unsettledAtMs = nowMs;
        }
        else if (nowMs - _unsettledAtMs >= SettlingMs)
        {
            _state = State.Ready;
        }
    }

    private void FailSetUp(Readings readings) => Fail(_chip.IsThere() ? InvalidCause.ChipReset : InvalidCause.ChipAbsent, readings);

    // The cause stays on the reading through the next attempt, until there is a value again.
    private void Fail(InvalidCause cause, Readings readings)
    {
        _heater.Off();
        readings.O2WetCentiPct.Invalidate(cause);
        Wait(RetryMs);
    }

    private void Wait(int ms)
    {
        _state = State.Waiting;
        _sinceMs = clock.NowMs;
        _waitMs = ms;
    }
}
