namespace BoilerController.Simulation.Tests;

public class ServiceWorkTests
{
    [Fact]
    public void AnOutputTestRunsAndEndsByItself()
    {
        Laptop laptop = Laptop.AtRest();

        laptop.Do("test fan 20 40");
        laptop.Listen(15);
        Assert.Equal(400, laptop.Rig.Driven.FanPermille);
        Assert.Equal("running: fan", laptop.Do("test")[0]);
        laptop.Listen(10);

        Assert.Equal(0, laptop.Rig.Driven.FanPermille);
    }

    [Fact]
    public void ATestCanBeStopped()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("test igniter 100");
        laptop.Listen(30);
        Assert.True(laptop.Rig.Driven.Igniter);

        laptop.Do("test stop");
        laptop.Listen(1.5);

        Assert.False(laptop.Rig.Driven.Igniter);
    }

    [Fact]
    public void AnOpenDoorStopsATestedAugerAtOnce()
    {
        Hands hands = new();
        Laptop laptop = Laptop.Unlocked(rig: new Rig(wiring: hands));
        laptop.Do("test auger 100");
        laptop.Listen(30);
        Assert.True(laptop.Rig.Driven.Auger);

        hands.DoorOpen = true;
        laptop.Listen(0.1);

        Assert.False(laptop.Rig.Driven.Auger);
    }

    [Theory]
    [InlineData("test fan 181", "a test lasts 1 to 180 s")]
    [InlineData("test fan 10 101", "only the fan takes a per cent, of 1 to 100")]
    [InlineData("test pump 10 50", "only the fan takes a per cent, of 1 to 100")]
    [InlineData("test probe", "unknown output; test alone lists them")]
    [InlineData("test auger 180", "too much unlit fuel")]
    [InlineData("calibrate auger 9", "a run lasts 10 to 180 s")]
    [InlineData("weighed 200", "no run waits to be weighed")]
    [InlineData("measure full", "the boiler is switched off")]
    public void WhatCannotBeDoneIsRefused(string line, string cause) => Assert.StartsWith(cause, Laptop.Unlocked().Refusal(line));

    [Theory]
    [InlineData(150)]
    [InlineData(250)]
    public void WeighingATimedRunFindsTheAugersRate(int trueGPerMin)
    {
        Laptop laptop = Laptop.Unlocked();
        double grams = 0;
        laptop.Rig.Ticked += rig => grams += rig.Driven.Auger ? trueGPerMin / 600.0 : 0;

        laptop.Do("calibrate auger");
        Assert.Equal("the auger is still running", laptop.Refusal("weighed 200"));
        laptop.Listen(100);
        Assert.Contains("implausible", laptop.Refusal($"weighed {grams * 10:F0}"));
        Assert.Contains("implausible", laptop.Refusal($"weighed {grams / 10:F0}"));
        Assert.StartsWith("empty the pot", laptop.Refusal("calibrate auger"));
        laptop.Do($"weighed {grams:F1}");
        laptop.Do("pot emptied");
        laptop.CyclePower();

        Assert.Equal($"auger: {trueGPerMin} g/min, weighed", laptop.Do("calibrate")[0]);
        Assert.Equal(0, laptop.Controller.Burner.Pot.UnlitMg);
    }

    [Theory]
    [InlineData(100, "test auger 10", "no run waits")]
    [InlineData(8, "test stop", "the run was cut too short")]
    public void ASpoiltRunCannotBeWeighed(int afterS, string spoiler, string cause)
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("calibrate auger");
        Assert.True(laptop.Rig.RunUntil(rig => rig.Driven.Auger, TimeSpan.FromMinutes(1)));
        laptop.Listen(afterS - 2);
        laptop.Do(spoiler);
        laptop.Listen(60);

        Assert.StartsWith(cause, laptop.Refusal("weighed 200"));
    }

    [Fact]
    public void WeighingNeedsTheBoilerSwitchedOff()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("set boiler.enabled on");

        Assert.Equal("set boiler.enabled off first", laptop.Refusal("calibrate auger"));
    }

    [Fact]
    public void ARateSetByHandIsNoLongerWeighed()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("set auger.weighed on");

        laptop.Do("set auger.rate 220");

        Assert.Equal("off", laptop.Get("auger.weighed"));
    }

    [Fact]
    public void TheProbeIsCheckedInAir()
    {
        Laptop laptop = Laptop.Unlocked();

        laptop.Do("calibrate probe");
        Assert.EndsWith("; running", laptop.Do("calibrate")[1]);
        laptop.Listen(180);

        Assert.EndsWith("; passed", laptop.Do("calibrate")[1]);
    }

    [Fact]
    public void AServiceMeasurementEndsInAReport()
    {
        Laptop laptop = new();
        laptop.Do("measure min");
        Assert.StartsWith("starting at least output", laptop.Do("measure")[0]);

        Assert.True(laptop.Rig.RunUntil(rig => !rig.Controller.Bookkeeper.Measurement.Running, TimeSpan.FromHours(2)));
        string report = laptop.Ask("measure");

        Assert.Matches(@"(?s)^done at least output.*chimney +\d\.\d\d %.*CO at 13 % O2 +~\d+ mg/m3.*EN 303-5 [^\r]* ~5\r", report);
        laptop.Do("measure full");
        laptop.Do("measure stop");
        Assert.Equal(["stopped at full output: it was cancelled"], laptop.Do("measure"));
    }
}
