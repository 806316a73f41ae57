namespace BoilerController.Simulation.Tests;

public class DefectTests
{
    /// <summary>What each defect does to a boiler at full output within five minutes.</summary>
    private static readonly Dictionary<Defect, Func<Boiler, bool>> Symptoms = new()
    {
        [Defect.WaterSensorBroken] = boiler => boiler.Signals.WaterC == null,
        [Defect.FlueSensorBroken] = boiler => boiler.Signals.FlueC == null,
        [Defect.ReturnSensorBroken] = boiler => boiler.Signals.ReturnC == null,
        [Defect.AirSensorBroken] = boiler => boiler.Signals.AirC == null,
        [Defect.FeederSensorBroken] = boiler => boiler.Signals.FeederC == null,
        [Defect.ProbeBroken] = boiler => boiler.Signals.O2WetPct == null,
        [Defect.CoCellBroken] = boiler => boiler.Signals.CoPpm == null,
        [Defect.TachometerBroken] = boiler => boiler.Signals.FanRpm == null,
        [Defect.WaterSensorLoose] = boiler => boiler.Signals.WaterC < boiler.WaterC - 25,
        [Defect.ProbeDriftsHigh] = boiler => boiler.Signals.O2WetPct > boiler.O2DryPct + 1,
        [Defect.ProbeDriftsLow] = boiler => boiler.Signals.O2WetPct < boiler.O2DryPct - 2.5,
        [Defect.FlameOut] = boiler => !boiler.Burning && boiler.UnlitG > 500 && boiler.O2DryPct > 20.9,
        [Defect.HopperEmpty] = boiler => boiler.O2DryPct > 18,
        [Defect.AugerJammed] = boiler => boiler.O2DryPct > 18,
        [Defect.BackBurn] = boiler => boiler.Signals.FeederC > 90,
        [Defect.DoorOpen] = boiler => !boiler.Signals.DoorClosed && boiler.O2DryPct > 12,
        [Defect.LimiterOpen] = boiler => !boiler.Signals.LimiterOk,
        [Defect.LoadLost] = boiler => boiler.WaterC > 84 && boiler.Signals.ReturnC > 83,
        [Defect.BafflesMissing] = boiler => boiler.Signals.FlueC > 290,
        [Defect.ChimneyFire] = boiler => boiler.Signals.FlueC > 380,
        [Defect.Frost] = boiler => boiler.Signals.AirC < -14,
    };

    public static TheoryData<Defect> WithSymptoms => [.. Symptoms.Keys];

    [Theory]
    [MemberData(nameof(WithSymptoms))]
    public void ADefectShowsUntilItIsLifted(Defect defect)
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        Assert.False(Symptoms[defect](loop.Boiler));

        loop.Boiler.Inject(defect);
        loop.Run(300);
        Assert.True(Symptoms[defect](loop.Boiler));

        loop.Boiler.Lift(defect);
        loop.Outputs.Igniter = true;
        loop.Run(900);
        Assert.False(Symptoms[defect](loop.Boiler));
    }

    [Theory]
    [InlineData(Defect.ProbeStuck, 0, 0)]
    [InlineData(Defect.ProbeStuckNoisy, 0.2, 0.6)]
    [InlineData(Defect.CoCellStuck, 0, 0)]
    public void AStuckSensorIgnoresADyingFire(Defect defect, double spanMin, double spanMax)
    {
        OpenLoop loop = OpenLoop.AtFullOutput();
        loop.Boiler.Inject(defect);
        loop.Feed = 0;
        double[] readings = loop.Record(300, boiler => (defect == Defect.CoCellStuck ? boiler.Signals.CoPpm : boiler.Signals.O2WetPct).Value);

        Assert.InRange(readings.Max() - readings.Min(), spanMin, spanMax);
    }
}
