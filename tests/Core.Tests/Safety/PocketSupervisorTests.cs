namespace BoilerController.Tests.Safety;

public sealed class PocketSupervisorTests : Watched
{
    // 8 K of 700 kJ/K at 25 kW, to the next step.
    private const int BalanceS = 225;

    private readonly PocketSupervisor _pocket;

    public PocketSupervisorTests()
        : base(Scale.SlowStepS) => _pocket = new PocketSupervisor(Settings, Status, Faults);

    [Theory]
    [InlineData(400, 430, Scale.Full, true, null)]
    [InlineData(400, 431, Scale.Full, true, 45)]
    [InlineData(400, 431, 1, true, 45)]
    [InlineData(400, 800, 0, true, null)]
    [InlineData(400, 800, Scale.Full, false, null)]
    [InlineData(null, 800, Scale.Full, true, null)]
    [InlineData(400, null, Scale.Full, true, null)]
    public void APumpedReturnCannotStayHotterThanAFiredBoiler(int? waterDeciC, int? returnDeciC, int burnPpm, bool pumpOn, int? seconds)
    {
        Water(waterDeciC, returnDeciC);
        Assert.Equal(returnDeciC - waterDeciC > 30, _pocket.ReturnIsHotter);
        Assert.Equal(seconds, SecondsUntil(Fault.WaterSensorLoose, () => Burn(burnPpm, pumpOn)));
    }

    [Theory]
    [InlineData(405, 5)]
    [InlineData(406, 45)]
    public void AGapThatIsClosingIsAWarmBufferAndNotALooseSensor(int waterDeciC, int seconds)
    {
        Water(400, 600);
        Repeat(40, () => Burn(Scale.Full, pumpOn: true));
        Water(waterDeciC, 600);
        Assert.Equal(seconds, SecondsUntil(Fault.WaterSensorLoose, () => Burn(Scale.Full, pumpOn: true)));
    }

    [Fact]
    public void HeatWithNoEffectRunsThePumpForFiveMinutes()
    {
        Water(300, 300);
        Assert.Equal(BalanceS, SecondsUntil(() => _pocket.PumpWanted, () => Burn(Scale.Full, pumpOn: false)));
        Assert.Equal(300, SecondsUntil(() => !_pocket.PumpWanted, () => Burn(Scale.Full, pumpOn: true)));
        Assert.False(Has(Fault.WaterSensorLoose));
    }

    [Theory]
    [InlineData(314, 5)]
    [InlineData(315, BalanceS)]
    public void WithoutAReturnSensorHeatWithNoEffectLocksOut(int waterDeciC, int seconds)
    {
        Water(300, null);
        Repeat(BalanceS - 5, () => Burn(Scale.Full, pumpOn: false));
        Water(waterDeciC, null);
        Assert.Equal(seconds, SecondsUntil(Fault.WaterSensorLoose, () => Burn(Scale.Full, pumpOn: false)));
    }

    [Fact]
    public void TheHeatIsCountedAnewAfterThePumpHasRun()
    {
        Water(300, null);
        Repeat(BalanceS - 5, () => Burn(Scale.Full, pumpOn: false));
        Burn(Scale.Full, pumpOn: true);
        Assert.Equal(2 * BalanceS, SecondsUntil(Fault.WaterSensorLoose, () => Burn(Scale.Full / 2, pumpOn: false)));
    }

    [Theory]
    [InlineData(200, 351, 351, false, 20)]
    [InlineData(200, 350, 351, false, null)]
    [InlineData(200, 351, 350, false, null)]
    [InlineData(200, 351, null, false, 20)]
    [InlineData(200, null, 351, true, 20)]
    [InlineData(200, null, 350, true, null)]
    [InlineData(200, null, 351, false, null)]
    [InlineData(200, null, null, true, null)]
    [InlineData(null, 800, 800, true, null)]
    public void AtAStartReturnAndFlueCannotBothBeFarHotterThanTheWater(int? waterDeciC, int? returnDeciC, int? flueDeciC, bool potCold, int? seconds)
    {
        Water(waterDeciC, returnDeciC);
        Show(BoilerValue.FlueDeciC, flueDeciC);
        Repeat(15, () => _pocket.Step(0, pumpOn: false, starting: true, potCold));
        _pocket.Step(0, pumpOn: false, starting: false, potCold);
        Assert.Equal(seconds, SecondsUntil(Fault.WaterSensorLoose, () => _pocket.Step(0, pumpOn: false, starting: true, potCold)));
    }

    private void Burn(int burnPpm, bool pumpOn) => _pocket.Step(burnPpm, pumpOn, starting: false, potCold: false);

    private void Water(int? waterDeciC, int? returnDeciC)
    {
        Show(BoilerValue.WaterDeciC, waterDeciC);
        Show(BoilerValue.ReturnDeciC, returnDeciC);
    }
}
