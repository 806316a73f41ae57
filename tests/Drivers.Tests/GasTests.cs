using BoilerController.Simulation;
using static BoilerController.Tests.Bench;

namespace BoilerController.Tests;

public class GasTests
{
    internal static readonly Dictionary<string, (Action<ChipWiring> Break, InvalidCause Cause)> ProbeFaults = new()
    {
        ["CJ125 line low"] = (chips => chips.Cj125.StuckReply = 0x00, InvalidCause.ChipAbsent),
        ["CJ125 line high"] = (chips => chips.Cj125.StuckReply = 0xFF, InvalidCause.ChipAbsent),
        ["VM to ground"] = (chips => chips.Cj125.CableDiagnosis = 0xFC, InvalidCause.Shorted),
        ["UN to supply"] = (chips => chips.Cj125.CableDiagnosis = 0xFB, InvalidCause.Shorted),
        ["IP to ground"] = (chips => chips.Cj125.CableDiagnosis = 0xCF, InvalidCause.Shorted),
        ["heater open"] = (chips => chips.Cj125.CableDiagnosis = 0x7F, InvalidCause.Open),
        ["heater to ground"] = (chips => chips.Cj125.CableDiagnosis = 0x3F, InvalidCause.Heater),
        ["heater to supply"] = (chips => chips.Cj125.CableDiagnosis = 0xBF, InvalidCause.Heater),
        ["CJ125 supply low"] = (chips => chips.Cj125.CableDiagnosis = 0x55, InvalidCause.Supply),
        ["heater supply low"] = (chips => chips.Cj125.SupplyVolts = 9.5, InvalidCause.Supply),
        ["ADS1115 absent"] = (chips => chips.Adc.Absent = true, InvalidCause.ChipAbsent),
        ["ADS1115 hung"] = (chips => chips.Adc.Hung = true, InvalidCause.ChipAbsent),
    };

    public static TheoryData<string> ProbeFaultNames => [.. ProbeFaults.Keys];

    [Theory]
    [InlineData(1.40)]
    [InlineData(1.62)]
    public void O2FollowsTheProbesTableWithinTwoSamplesWhateverTheChipsZero(double zeroVolts)
    {
        Bench bench = Hot(chips => chips.Cj125.ZeroVolts = zeroVolts);
        for (double pct = -2; pct <= 21; pct += 0.1)
        {
            bench.Signals.O2WetPct = pct;
            bench.Run(2.3);
            AssertNear(Math.Max(0, pct * 100), 10, bench.O2);
        }
    }

    [Theory]
    [MemberData(nameof(ProbeFaultNames))]
    public void AProbeFaultIsNamedStopsTheHeaterGivesNoWrongValueAndEndsWithItsRepair(string fault)
    {
        for (int offset = 0; offset < 10; offset++)
        {
            Bench bench = Hot();
            ChipWiring chips = bench.Chips;
            bench.Run(offset * 0.1);
            ProbeFaults[fault].Break(chips);
            bench.Run(2.3, () => Assert.InRange(bench.O2.Value, 780, 820));
            bench.Run(60, () =>
            {
                AssertInvalid(ProbeFaults[fault].Cause, bench.O2);
                Assert.InRange(chips.Chain.Heater.Permille, 0, 14);
            });

            (chips.Cj125.StuckReply, chips.Cj125.CableDiagnosis, chips.Cj125.SupplyVolts) = (null, 0xFF, 12);
            chips.Adc.Absent = chips.Adc.Hung = false;
            Assert.InRange(bench.SecondsUntil(() => bench.O2.Valid), 20, 60);
            AssertNear(800, 20, bench.O2);
            Assert.Null(chips.ProbeBreach);
        }
    }

    [Fact]
    public void AnUnpluggedProbeIsOpen()
    {
        Bench bench = Hot();
        bench.Signals.O2WetPct = null;
        bench.Run(30);
        AssertInvalid(InvalidCause.Open, bench.O2);
    }

    [Fact]
    public void AResetCj125IsNamedAndSetUpAgain()
    {
        for (int offset = 0; offset < 10; offset++)
        {
            Bench bench = Hot();
            bench.Run(offset * 0.1);
            bench.Chips.Cj125.Reset();
            bench.Run(1, () => Assert.InRange(bench.O2.Value, 790, 810));
            AssertInvalid(InvalidCause.ChipReset, bench.O2);
            bench.Run(45);
            AssertNear(800, 10, bench.O2);
        }
    }

    [Fact]
    public void AChipWhoseZeroIsImplausibleIsNeverBelieved()
    {
        Bench bench = new(before: chips => chips.Cj125.ZeroVolts = 2.3);
        bench.Outputs.ProbeHeater = true;
        bench.Run(120, () => Assert.False(bench.O2.Valid || bench.Probe.HeaterVolts > 2));
        AssertInvalid(InvalidCause.OutOfRange, bench.O2);
    }

    [Fact]
    public void NoSingleGlitchChangesOrRemovesO2OrCo()
    {
        Bench bench = Hot();
        ChipWiring chips = bench.Chips;
        List<Action> glitches = [() => chips.Adc.FailNext = 1, chips.Adc.Reset];
        glitches.AddRange(Enumerable.Range(0, 16).SelectMany(bit => new Action[] { () => chips.Adc.Glitch = 1 << bit, () => chips.Cj125.Glitch = 1UL << bit }));
        foreach (Action glitch in glitches.SelectMany(glitch => Enumerable.Repeat(glitch, 10)))
        {
            glitch();
            bench.Run(5.1, () =>
            {
                AssertNear(800, 10, bench.O2);
                AssertNear(100, 0, bench.Readings.CoPpm);
            });
        }
    }

    [Theory]
    [InlineData(0.78)]
    [InlineData(1.00)]
    [InlineData(1.15)]
    public void FreshAirMeasuresTheAgeingAndTheStoredFigureCorrectsIt(double signal)
    {
        Bench bench = Hot(chips => chips.Cj125.Probe.Signal = signal);
        Reading measured = bench.Readings.ProbeSignalPermille;
        (bench.Signals.O2WetPct, bench.Outputs.FreshAir, bench.Outputs.ProbeSignalPermille) = (20.7, true, 900);
        bench.Run(5.5, () => AssertInvalid(InvalidCause.NotReady, measured));
        bench.Run(9.5);
        AssertNear(signal * 1000, 3, measured);

        (bench.Signals.O2WetPct, bench.Outputs.FreshAir, bench.Outputs.ProbeSignalPermille) = (8, false, measured.Value);
        bench.Run(2.3);
        AssertInvalid(InvalidCause.NotReady, measured);
        AssertNear(800, 10, bench.O2);
    }

    [Theory]
    [InlineData(0.6, 20.7)]
    [InlineData(1.0, 12)]
    public void ASpentProbeOrSmokeIsRefused(double signal, double o2Pct)
    {
        Bench bench = Hot(chips => chips.Cj125.Probe.Signal = signal);
        (bench.Signals.O2WetPct, bench.Outputs.FreshAir) = (o2Pct, true);
        bench.Run(15);
        AssertInvalid(InvalidCause.OutOfRange, bench.Readings.ProbeSignalPermille);
    }

    [Fact]
    public void GasThatIsStillClearingIsNotTakenForAir()
    {
        Bench bench = Hot();
        (bench.Signals.O2WetPct, bench.Outputs.FreshAir) = (17, true);
        bench.Run(20, () => bench.Signals.O2WetPct += 0.015);
        AssertInvalid(InvalidCause.NotReady, bench.Readings.ProbeSignalPermille);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue)]
    public void AnImpossibleStoredSignalIsIgnored(int permille)
    {
        Bench bench = Hot();
        bench.Outputs.ProbeSignalPermille = permille;
        bench.Run(1);
        AssertNear(800, 10, bench.O2);
    }

    [Theory]
    [InlineData(3.7, 0)]
    [InlineData(12, 1000)]
    [InlineData(20.5, 2063)]
    public void TheCoLoopIsScaledToItsCell(double milliA, int ppm)
    {
        Bench bench = new(ports => ports.CoFullScalePpm = 2000, chips => chips.ForcedCoMilliA = milliA);
        bench.Run(1);
        AssertNear(ppm, 0, bench.Readings.CoPpm);
    }

    [Theory]
    [InlineData(0, InvalidCause.Open)]
    [InlineData(3.5, InvalidCause.OutOfRange)]
    [InlineData(21.5, InvalidCause.OutOfRange)]
    [InlineData(100, InvalidCause.Shorted)]
    public void ACoLoopOutsideItsSignalRangeIsNamed(double milliA, InvalidCause cause)
    {
        Bench bench = Hot();
        bench.Chips.ForcedCoMilliA = milliA;
        bench.Run(2);
        AssertInvalid(cause, bench.Readings.CoPpm);
    }

    [Fact]
    public void TicksFasterThanAConversionNeverMixTheInputsUp()
    {
        Bench bench = Hot();
        bench.TickMs = 10;
        bench.Run(20, () => AssertNear(100, 0, bench.Readings.CoPpm));
        AssertNear(800, 10, bench.O2);
    }
}
