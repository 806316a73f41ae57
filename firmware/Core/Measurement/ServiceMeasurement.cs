namespace BoilerController;

/// <summary>How far a service measurement has come. The numbers are published.</summary>
/// <remarks><c>Idle -> Starting -> Settling -> Averaging -> Done</c>, and from the middle three to <c>Stopped</c>.</remarks>
internal enum MeasurementStage : byte
{
    Idle = 0,
    Starting = 1,
    Settling = 2,
    Averaging = 3,
    Done = 4,
    Stopped = 5,
}

/// <summary>Why a measurement stopped short, or was refused.</summary>
internal enum MeasurementStop : byte
{
    None = 0,
    Cancelled = 1,
    WaterHot = 2,
    Fault = 3,
    SwitchedOff = 4,
    NoFire = 5,
    NotSteady = 6,
    SensorMissing = 7,
    AlreadyRunning = 8,
}

/// <summary>Holds an output, waits for a steady fire and averages for 15 minutes. Every stage has a deadline, so it ends by itself.</summary>
internal sealed class ServiceMeasurement
{
    internal const int AveragingS = 15 * 60;

    // A whole burn-out, and then every attempt at ignition.
    internal const int StartingSMax = 90 * 60;
    internal const int SettlingSMax = 40 * 60;

    // Steady is when two windows agree. O2 wanders by about 0.85 points even with fixed outputs.
    private const int WindowMs = 180_000;
    private const int FlueDriftDeciKMax = 30;
    private const int O2DriftCentiPctMax = 100;
    private const int SensorGapSMax = 60;

    /// <summary>For the burner: 0 is none, 1 the least output and 1000 full.</summary>
    internal int HeldOutputPermille;

    internal MeasurementStage Stage;
    internal MeasurementStop Stop;
    internal bool AtFullOutput;

    /// <summary>Time in this stage.</summary>
    internal int StageS;

    /// <summary>Holds while the stage is <see cref="MeasurementStage.Done"/>.</summary>
    internal readonly MeasurementReport Report;

    private readonly int[] _settings;
    private readonly Status _status;
    private readonly ActiveFaults _faults;
    private readonly Averager _averager;
    private bool _windowSeen;
    private int _lastRiseDeciK;
    private int _lastO2CentiPct;
    private int _sensorGapS;

    internal ServiceMeasurement(Settings settings, Status status, ActiveFaults faults)
    {
        _settings = settings.Values;
        _status = status;
        _faults = faults;
        _averager = new Averager(status, MeasurementReport.Ids());
        Report = new MeasurementReport(settings, _averager.Means);
        Enter(MeasurementStage.Idle);
    }

    internal bool Running => HeldOutputPermille != 0;

    /// <summary>Of the averaging: 0 before it, 100 when done.</summary>
    internal int ProgressPct => Stage == MeasurementStage.Done ? 100 : Stage == MeasurementStage.Averaging ? Fixed.Min(StageS * 100 / AveragingS, 99) : 0;

    internal static string[] StageNames() => ["idle", "starting", "settling", "averaging", "done", "stopped"];

    /// <summary>In English, by <see cref="MeasurementStop"/>.</summary>
    internal static string[] StopTexts() =>
    [
        "", "it was cancelled", "the water got too hot; open the radiators or draw hot water", "a fault stops the burner",
        "the boiler is switched off", "there is no fire", "the fire did not become steady", "O2, flue or air temperature is missing",
        "a measurement is running",
    ];

    /// <summary><see cref="MeasurementStop.None"/>, or why it is refused. A refusal keeps the last report.</summary>
    internal MeasurementStop Start(bool atFullOutput)
    {
        MeasurementStop refusal = Running ? MeasurementStop.AlreadyRunning : Obstacle();
        if (refusal == MeasurementStop.None)
        {
            AtFullOutput = atFullOutput;
            HeldOutputPermille = atFullOutput ? 1000 : 1;
            Stop = MeasurementStop.None;
            _windowSeen = false;
            _sensorGapS = 0;
            Enter(MeasurementStage.Starting);
        }

        return refusal;
    }

    /// <summary>Does nothing unless one is running.</summary>
    internal void Cancel()
    {
        if (Running)
        {
            End(MeasurementStop.Cancelled);
        }
    }

    internal void Step(int seconds)
    {
        if (HeldOutputPermille == 0)
        {
            return;
        }

        // Closing takes steps of its own, since it costs more than a sample.
        StageS += seconds;
        if (_averager.ElapsedMs >= (Stage == MeasurementStage.Averaging ? AveragingS * 1000 : WindowMs))
        {
            CloseWindow();
            return;
        }

        MeasurementStop stop = Obstacle();
        stop = stop != MeasurementStop.None ? stop : Stage == MeasurementStage.Starting ? AwaitFire() : Sample(seconds);
        if (stop != MeasurementStop.None)
        {
            End(stop);
        }
    }

    private MeasurementStop Obstacle()
    {
        int[] counts = _faults.Counts;
        return counts[(int)FaultClass.Lockout] + counts[(int)FaultClass.Stop] > 0 ? MeasurementStop.Fault
            : _settings[OwnerSetting.Enabled] == 0 ? MeasurementStop.SwitchedOff
            : MeasurementStop.None;
    }

    private MeasurementStop AwaitFire()
    {
        int[] values = _status.Values;
        Phase phase = (Phase)values[BoilerValue.Phase];
        if (phase == Phase.Run)
        {
            Enter(MeasurementStage.Settling);
        }

        bool justStopped = phase == Phase.BurnOut && values[BoilerValue.PhaseS] < StageS;
        return justStopped ? WhyTheFireEnded()
            : StageS <= StartingSMax ? MeasurementStop.None
            : values[BoilerValue.Cause] == (int)Cause.BurntOut && values[BoilerValue.WaterDeciC] > values[BoilerValue.SetpointDeciC] ? MeasurementStop.WaterHot
            : MeasurementStop.NoFire;
    }

    private MeasurementStop Sample(int seconds)
    {
        if (_status.Values[BoilerValue.Phase] != (int)Phase.Run)
        {
            return WhyTheFireEnded();
        }

        _averager.Add(seconds * 1000);
        _sensorGapS += _status.Qualities[CombustionValue.StackLossCentiPct] == Quality.Absent ? seconds : 0;
        return _sensorGapS > SensorGapSMax ? MeasurementStop.SensorMissing : MeasurementStop.None;
    }

    private MeasurementStop WhyTheFireEnded() =>
        _status.Values[BoilerValue.Cause] == (int)Cause.WaterHot ? MeasurementStop.WaterHot : MeasurementStop.NoFire;

    private void CloseWindow()
    {
        if (!_averager.CloseSome())
        {
            return;
        }

        if (Stage == MeasurementStage.Averaging)
        {
            End(MeasurementStop.None);
            return;
        }

        // Against the water, which at a held output seldom stands still and takes the flue gas with it.
        int[] means = _averager.Means.Values;
        int riseDeciK = means[BoilerValue.FlueDeciC] - means[BoilerValue.WaterDeciC];
        int o2CentiPct = means[BoilerValue.O2DryCentiPct];
        if (_windowSeen && Fixed.Abs(riseDeciK - _lastRiseDeciK) <= FlueDriftDeciKMax && Fixed.Abs(o2CentiPct - _lastO2CentiPct) <= O2DriftCentiPctMax)
        {
            Enter(MeasurementStage.Averaging);
        }
        else if (StageS > SettlingSMax)
        {
            End(MeasurementStop.NotSteady);
        }

        _windowSeen = true;
        _lastRiseDeciK = riseDeciK;
        _lastO2CentiPct = o2CentiPct;
    }

    private void End(MeasurementStop stop)
    {
        Stop = stop;
        HeldOutputPermille = 0;
        _averager.Restart();
        Enter(stop == MeasurementStop.None ? MeasurementStage.Done : MeasurementStage.Stopped);
    }

    private void Enter(MeasurementStage stage)
    {
        Stage = stage;
        StageS = 0;
        _status.Set(AccountValue.Measurement, (int)stage);
    }
}
