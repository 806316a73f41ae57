namespace BoilerController.Tests.Safety;

public sealed class WaterSupervisorTests : Watched
{
    [Theory]
    [InlineData(false, 949, null, false)]
    [InlineData(false, 950, null, true)]
    [InlineData(false, 950, 600, true)]
    [InlineData(false, 600, 949, false)]
    [InlineData(false, 600, 950, true)]
    [InlineData(true, 850, null, true)]
    [InlineData(true, 600, 850, true)]
    [InlineData(true, 849, 849, false)]
    [InlineData(true, null, 200, true)]
    [InlineData(false, null, null, false)]
    public void OverheatStandsFrom95UntilWaterAndReturnAreUnder85(bool before, int? waterDeciC, int? returnDeciC, bool after)
    {
        Faults.Set(Fault.Overheat, before);
        Step(waterDeciC, returnDeciC);
        Assert.Equal(after, Has(Fault.Overheat));
    }

    [Theory]
    [InlineData(false, 50, false)]
    [InlineData(false, 49, true)]
    [InlineData(true, 249, true)]
    [InlineData(true, 250, false)]
    [InlineData(false, null, false)]
    public void FrostStandsFromUnder5UntilTheWaterHas25(bool before, int? waterDeciC, bool after)
    {
        Faults.Set(Fault.WaterFrost, before);
        Step(waterDeciC, 200);
        Assert.Equal(after, Has(Fault.WaterFrost));
    }

    [Fact]
    public void TheLastValueOfAReturnSensorThatFailedHasNoSay()
    {
        Step(600, 990);
        Step(600, null);
        Assert.False(Has(Fault.Overheat));
    }

    private void Step(int? waterDeciC, int? returnDeciC)
    {
        Show(BoilerValue.WaterDeciC, waterDeciC);
        Show(BoilerValue.ReturnDeciC, returnDeciC);
        new WaterSupervisor(Status, Faults).Step();
    }
}
