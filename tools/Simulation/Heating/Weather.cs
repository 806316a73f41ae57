namespace BoilerController.Simulation;

/// <summary>Seeded weather from midnight on: a mean that the caller gives, day and night, and spells that last for days.</summary>
internal sealed class Weather(int seed, Func<double, double> meanCByDay)
{
    private const double DailySwingK = 3.5;
    private const double SpellK = 3.5;
    private const double SpellH = 72;
    private const double CloudH = 24;

    private readonly Dice _dice = new(seed, stream: 20);
    private readonly List<(double OutdoorC, double Sun)> _hours = [];
    private double _spell;
    private double _cloud;

    /// <summary>October to April in central Europe, from 12 degC down to -1 and back, fitted into this many days.</summary>
    internal static Weather Season(int days, int seed) => new(seed, day => 12 - (13 * Math.Sin(Math.PI * Math.Min(day / days, 1))));

    internal static Weather Around(double meanC, int seed = 1) => new(seed, _ => meanC);

    /// <summary>The outdoor air, and the sun as a share of a clear noon's.</summary>
    internal (double OutdoorC, double Sun) At(double hours)
    {
        int hour = (int)hours;
        while (_hours.Count < hour + 2)
        {
            AddHour();
        }

        ((double OutdoorC, double Sun) from, (double OutdoorC, double Sun) to) = (_hours[hour], _hours[hour + 1]);
        return (double.Lerp(from.OutdoorC, to.OutdoorC, hours - hour), double.Lerp(from.Sun, to.Sun, hours - hour));
    }

    private void AddHour()
    {
        int hour = _hours.Count;
        _spell = _dice.Wander(_spell, 1 - (1 / SpellH));
        _cloud = _dice.Wander(_cloud, 1 - (1 / CloudH));
        double daily = Math.Cos((hour - 15) * Math.Tau / 24);
        double daylight = Math.Max(0, (2 * Math.Cos((hour - 12) * Math.Tau / 24)) - 1);
        _hours.Add((meanCByDay(hour / 24.0) + (DailySwingK * daily) + (SpellK * _spell), daylight * Math.Clamp(0.5 - (0.3 * _cloud), 0.1, 1)));
    }
}
