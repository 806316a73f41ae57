namespace BoilerController.Simulation;

/// <summary>How well a burn went, judged by the boiler's truth once a second. Means cover the phase "run" and are NaN without it.</summary>
internal sealed class BurnFigures
{
    /// <summary>The water's error counts from when it first comes this near its setpoint; before that it is warming up.</summary>
    private const double WarmK = 2;

    private readonly Boiler _boiler;
    private readonly int _lightingsBefore;
    private readonly double _fuelKgBefore;
    private readonly Mean _o2 = new();
    private readonly Mean _o2Target = new();
    private readonly Mean _o2Square = new();
    private readonly Mean _waterSquare = new();
    private readonly Mean _co = new();
    private readonly Mean _stackLoss = new();
    private readonly Mean _shownStackLoss = new();
    private readonly Mean _fanTravel = new();
    private int? _lastFanPermille;
    private bool _warm;

    /// <summary>Watches a rig from now on.</summary>
    internal BurnFigures(Rig rig)
        : this(rig.Boiler) => rig.SecondPassed += Watch;

    /// <summary>For a controller that is not in a rig, which then calls <see cref="AddRunning"/> or <see cref="AddIdle"/> each second.</summary>
    internal BurnFigures(Boiler boiler)
    {
        _boiler = boiler;
        _lightingsBefore = boiler.Lightings;
        _fuelKgBefore = boiler.FuelKg;
    }

    internal double RunS => _o2.Weight;

    internal double O2MeanPct => _o2.Value;

    internal double O2TargetMeanPct => _o2Target.Value;

    /// <summary>True dry O2 against the target that the controller reports.</summary>
    internal double O2RmsPct => Math.Sqrt(_o2Square.Value);

    internal double WaterRmsK => Math.Sqrt(_waterSquare.Value);

    /// <summary>At 10 % O2.</summary>
    internal double CoMeanMg => _co.Value;

    /// <summary>By the boiler's heat balance, weighted by fuel.</summary>
    internal double StackLossPct => _stackLoss.Value;

    /// <summary>As the controller shows it, weighted by fuel.</summary>
    internal double ShownStackLossPct => _shownStackLoss.Value;

    /// <summary>Points of fan command a minute.</summary>
    internal double FanTravelPerMin => _fanTravel.Value * 60;

    /// <summary>Flames lit, by the igniter or from embers.</summary>
    internal int Starts => _boiler.Lightings - _lightingsBefore;

    internal double FuelKg => _boiler.FuelKg - _fuelKgBefore;

    internal double WaterCMax { get; private set; } = double.NegativeInfinity;

    internal double UnlitGMax { get; private set; }

    /// <summary>Seconds, in any phase, with a flame and under 4 % O2.</summary>
    internal int StarvedS { get; private set; }

    internal void AddIdle()
    {
        AddExtremes();
        _lastFanPermille = null;
    }

    internal void AddRunning(double? o2TargetPct, double? setpointC, int fanPermille, double? shownStackLossPct)
    {
        AddExtremes();
        _o2.Add(_boiler.O2DryPct);
        _co.Add(_boiler.CoMg);
        _fanTravel.Add(Math.Abs(fanPermille - (_lastFanPermille ?? fanPermille)) / 10.0);
        _lastFanPermille = fanPermille;
        if (o2TargetPct is double target)
        {
            _o2Target.Add(target);
            _o2Square.Add(Square(_boiler.O2DryPct - target));
        }

        _warm |= _boiler.WaterC > setpointC - WarmK;
        if (_warm && setpointC is double setpoint)
        {
            _waterSquare.Add(Square(_boiler.WaterC - setpoint));
        }

        HeatFlows second = _boiler.LastSecond;
        if (second.BurntKj > 0)
        {
            _stackLoss.Add(second.PctOfBurnt(second.StackKj), second.BurntKj);
            _shownStackLoss.Add(shownStackLossPct ?? 0, shownStackLossPct == null ? 0 : second.BurntKj);
        }
    }

    private static double Square(double value) => value * value;

    private void Watch(Rig rig)
    {
        Status status = rig.Controller.Status;
        if (rig.Powered && rig.Phase == Phase.Run)
        {
            AddRunning(
                status.Real(BoilerValue.O2TargetCentiPct),
                status.Real(BoilerValue.SetpointDeciC),
                rig.Driven.FanPermille,
                status.Real(CombustionValue.StackLossCentiPct));
        }
        else
        {
            AddIdle();
        }
    }

    private void AddExtremes()
    {
        WaterCMax = Math.Max(WaterCMax, _boiler.WaterC);
        UnlitGMax = Math.Max(UnlitGMax, _boiler.UnlitG);
        StarvedS += _boiler.Burning && _boiler.O2DryPct < 4 ? 1 : 0;
    }
}
