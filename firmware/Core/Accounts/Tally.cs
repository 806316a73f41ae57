namespace BoilerController;

/// <summary>What every period counts. The numbers are places in storage.</summary>
internal static class Tally
{
    internal const int FuelG = 0;

    /// <summary>At the price of the day it was fed, in hundredths of the currency.</summary>
    internal const int FuelCents = 1;

    /// <summary>The fuel's net heating value: exactly the heat and the six losses together.</summary>
    internal const int FuelWh = 2;
    internal const int HeatWh = 3;
    internal const int StackLossWh = 4;
    internal const int CoLossWh = 5;
    internal const int UnburntLossWh = 6;
    internal const int SurfaceLossWh = 7;

    /// <summary>Blown up the chimney in purges, ignitions and burn-outs.</summary>
    internal const int StartStopLossWh = 8;

    /// <summary>Lost through the casing and to the draught between burns.</summary>
    internal const int StandbyLossWh = 9;

    /// <summary>The part of <see cref="FuelWh"/> that was not metered, or whose stack loss was not measured.</summary>
    internal const int EstimatedWh = 10;

    internal const int IgniterWh = 11;
    internal const int FanWh = 12;
    internal const int AugerWh = 13;
    internal const int PumpWh = 14;
    internal const int StandbyPowerWh = 15;
    internal const int ElectricityCents = 16;

    internal const int Starts = 17;
    internal const int PoweredS = 18;

    /// <summary>Time within 24 hours of a fire.</summary>
    internal const int InServiceS = 19;

    /// <summary>The first of the times with a fed fire, by output: under 40 %, to 60 %, to 80 %, and above.</summary>
    internal const int BandS = 20;

    internal const int Count = 24;

    internal const int FirstLoss = StackLossWh;
    internal const int Losses = 6;
    internal const int FirstConsumer = IgniterWh;
    internal const int Consumers = 5;
    internal const int Bands = 4;

    internal static int BandOf(int outputDeciPct) => outputDeciPct < 400 ? 0 : outputDeciPct < 600 ? 1 : outputDeciPct < 800 ? 2 : 3;

    internal static string[] LossNames() => ["stack", "CO", "unburnt", "surface", "start-stop", "standby"];

    internal static string[] ConsumerNames() => ["igniter", "fan", "auger", "pump", "standby"];

    internal static string[] BandNames() => ["under 40 %", "40-60 %", "60-80 %", "over 80 %"];
}
