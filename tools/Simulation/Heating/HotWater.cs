namespace BoilerController.Simulation;

/// <summary>A 200 l tank with a coil, and a family that draws about 200 l of 45 degC a day at times that the seed shifts.</summary>
internal sealed class HotWater(int seed, double startC)
{
    internal const double TapC = 45;

    private const double MainsC = 10;
    private const double TapKwPerK = 10.0 / 60 * LayeredTank.WaterKjPerLK;

    // The share of its lead over the tank's bottom that the heating water gives up in the coil.
    private const double CoilEffectiveness = 0.6;

    private static readonly (double Hour, double Minutes)[] Habits = [(6.5, 6), (12.5, 2), (18.5, 3), (21, 9)];

    private readonly Dice _dice = new(seed, stream: 21);
    private int _draws;
    private double _drawFromS;
    private double _drawUntilS;

    internal LayeredTank Tank { get; } = new(200, 6, startC);

    internal double DrawnKj { get; private set; }

    /// <summary>The coldest water that the tank has sent to a tap.</summary>
    internal double DrawnCMin { get; private set; } = double.PositiveInfinity;

    /// <summary>Lets one second pass, and returns the temperature at which the heating water leaves the coil.</summary>
    internal double Step(long nowS, double coilKwPerK, double inletC)
    {
        if (nowS >= _drawUntilS)
        {
            (double hour, double minutes) = Habits[_draws % Habits.Length];
            _drawFromS = ((_draws++ / Habits.Length * 24) + hour + _dice.Between(-0.5, 0.5)) * 3600;
            _drawUntilS = _drawFromS + (minutes * 60 * _dice.Between(0.7, 1.3));
        }

        double drawKwPerK = 0;
        if (nowS >= _drawFromS)
        {
            // The tap mixes in cold water, as long as there is more heat than it needs.
            drawKwPerK = TapKwPerK * (TapC - MainsC) / (Math.Max(Tank.TopC, TapC) - MainsC);
            DrawnKj += drawKwPerK * (Tank.TopC - MainsC);
            DrawnCMin = Math.Min(DrawnCMin, Tank.TopC);
        }

        double dropK = CoilEffectiveness * (inletC - Tank.BottomC);
        Tank.Step(0, 0, drawKwPerK, MainsC, coilKwPerK * dropK);
        return inletC - dropK;
    }
}
