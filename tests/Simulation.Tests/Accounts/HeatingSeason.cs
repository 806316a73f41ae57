namespace BoilerController.Simulation.Tests;

/// <summary>A boiler that heats a house from late autumn through the winter to a mild spring, in as many days as a test can afford.</summary>
internal sealed class HeatingSeason
{
    internal readonly Rig Rig;

    /// <summary>Every kind of advice that has stood at any time.</summary>
    internal readonly SortedSet<AdviceKind> Advised = [];

    private readonly int _days;
    private readonly Dice _dice;
    private readonly BoilerSpec _spec;

    internal HeatingSeason(BoilerSpec spec, int seed, int days)
    {
        _days = days;
        _spec = spec;
        _dice = new Dice(seed, stream: 20);
        Rig = new Rig(new Boiler(spec, seed));
    }

    /// <summary>Every few days a new delivery, 8 % lighter or denser and a little drier or damper, and other weather in the chimney.</summary>
    internal bool Varying { get; init; }

    internal Bookkeeper Books => Rig.Controller.Bookkeeper;

    /// <summary>Heat delivered over fuel fed, by the simulator's own balance.</summary>
    internal double TrueEfficiencyPct => 100 * Rig.Boiler.Totals.DeliveredKj / Rig.Boiler.Totals.FedKj;

    internal void WeighTheAuger()
    {
        Rig.Set("auger.rate", FormattableString.Invariant($"{_spec.AugerGPerMin * _spec.FeedFactor:F0}"));
        Rig.Set("auger.weighed", "on");
    }

    internal void Run(Action<int> eachHour = null)
    {
        for (int hour = 0; hour < _days * 24; hour++)
        {
            // From 33 % of the rating by way of 72 % to 12 %, a fifth more at night, with the thermostat off for two hours a day.
            double winter = Math.Sin(Math.PI * (0.2 + (0.8 * hour / (_days * 24))));
            Rig.Boiler.LoadKw = _spec.RatedKw * (0.12 + (0.6 * winter * winter)) * (1 + (0.2 * Math.Cos(Math.PI * hour / 12)));
            Rig.Boiler.Demand = hour % 24 < 22;
            if (Varying && hour % Math.Max(24, _days * 2) == 23)
            {
                Rig.Boiler.Spec = _spec with
                {
                    FeedFactor = _spec.FeedFactor * _dice.Between(0.92, 1.08),
                    MoisturePct = _dice.Between(6, 10),
                    DraughtM3PerH = _spec.DraughtM3PerH * _dice.Between(0.7, 1.3),
                };
            }

            eachHour?.Invoke(hour);
            Rig.Run(TimeSpan.FromHours(1));
            Advised.UnionWith(Books.Adviser.Ranked.Take(Books.Adviser.Count).Select(advice => advice.Kind));
        }
    }
}
