namespace BoilerController.Tests.Accounts;

public sealed class ServiceMeasurementTests
{
    private readonly KeptBoiler _boiler = new();

    private ServiceMeasurement Measurement => _boiler.Keeper.Measurement;

    [Theory]
    [InlineData(true, 1000, 400, 364, 5)]
    [InlineData(false, 1, 404, 367, 4)]
    [InlineData(true, 1000, 2400, 2182, 3)]
    [InlineData(true, 1000, 2404, 2185, 0)]
    public void ItHoldsTheOutputAveragesASteadyFireAndEndsByItself(bool full, int held, int coPpm, int coMgAt13, int coClass)
    {
        LoggedFire fire = LoggedFire.Full with { O2Pct = 10, CoPpm = coPpm };
        Assert.Equal(MeasurementStop.None, Measurement.Start(full));
        _boiler.Run(10, LoggedFire.Idle);
        Assert.Equal((MeasurementStage.Starting, held), (Measurement.Stage, Measurement.HeldOutputPermille));

        for (int flueC = 100; flueC < 140; flueC += 2)
        {
            _boiler.Run(1, fire with { FlueC = flueC });
        }

        Assert.Equal(MeasurementStage.Settling, Measurement.Stage);
        _boiler.Run(14, fire);
        Assert.InRange(Measurement.ProgressPct, 40, 80);
        _boiler.Run(10, fire);

        MeasurementReport report = Measurement.Report;
        Assert.Equal((MeasurementStage.Done, 0), (Measurement.Stage, Measurement.HeldOutputPermille));
        Assert.All(MeasurementReport.Ids(), id => Assert.Equal(
            (_boiler.Log.Status.Values[id], _boiler.Log.Status.Qualities[id]), (report.Means.Values[id], report.Means.Qualities[id])));
        Assert.Equal((coMgAt13, coClass), (report.CoMgAt13, report.CoClass));
    }

    [Theory]
    [InlineData((int)MeasurementStop.Cancelled)]
    [InlineData((int)MeasurementStop.WaterHot)]
    [InlineData((int)MeasurementStop.Fault)]
    [InlineData((int)MeasurementStop.SwitchedOff)]
    [InlineData((int)MeasurementStop.SensorMissing)]
    [InlineData((int)MeasurementStop.NoFire)]
    public void WhatInterruptsItIsNamedAndReleasesTheBurner(int reason)
    {
        Measurement.Start(true);
        _boiler.Run(10, LoggedFire.Full);
        LoggedFire then = LoggedFire.Full;
        switch ((MeasurementStop)reason)
        {
            case MeasurementStop.Cancelled:
                Measurement.Cancel();
                break;
            case MeasurementStop.Fault:
                _boiler.Faults.Set(Fault.DoorOpen, true);
                break;
            case MeasurementStop.SwitchedOff:
                _boiler.Log.Settings.Set(OwnerSetting.Enabled, 0);
                break;
            case MeasurementStop.SensorMissing:
                then = then with { O2Pct = null };
                break;
            default:
                _boiler.Log.Status.Set(BoilerValue.Cause, (int)(reason == (int)MeasurementStop.WaterHot ? Cause.WaterHot : Cause.FlameLost));
                then = LoggedFire.Airing;
                break;
        }

        _boiler.Run(1.2, then);

        Assert.Equal((MeasurementStage.Stopped, (MeasurementStop)reason, 0), (Measurement.Stage, Measurement.Stop, Measurement.HeldOutputPermille));
        Assert.NotEmpty(ServiceMeasurement.StopTexts()[reason]);
    }

    [Fact]
    public void ItGivesUpOnAFireThatNeverComesOrNeverSettles()
    {
        Measurement.Start(true);
        _boiler.Run(91, LoggedFire.Idle);
        Assert.Equal(MeasurementStop.NoFire, Measurement.Stop);

        Measurement.Start(true);
        for (int minute = 0; minute < 45; minute++)
        {
            _boiler.Run(1, LoggedFire.Full with { FlueC = 100 + (2 * minute) });
        }

        Assert.Equal((MeasurementStop.NotSteady, false), (Measurement.Stop, Measurement.Running));
    }

    [Fact]
    public void ASecondStartOrAStandingFaultIsRefused()
    {
        Measurement.Start(true);
        Assert.Equal(MeasurementStop.AlreadyRunning, Measurement.Start(false));
        Assert.Equal(1000, Measurement.HeldOutputPermille);

        Measurement.Cancel();
        _boiler.Faults.Set(Fault.BackBurn, true);
        Assert.Equal(MeasurementStop.Fault, Measurement.Start(true));
        Assert.False(Measurement.Running);
    }
}
