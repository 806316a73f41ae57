namespace BoilerController.Simulation;

/// <summary>A tank of water in layers, numbered from the top. Flow carries heat from layer to layer, and warmer water rises.</summary>
internal sealed class LayeredTank(double litres, int layers, double startC)
{
    internal const double WaterKjPerLK = 4.18;

    private const double CellarC = 15;

    // Conduction through water and shell between two layers.
    private const double LayerKwPerK = 0.006;

    private readonly double[] _layerC = [.. Enumerable.Repeat(startC, layers)];
    private readonly double _layerKPerKj = layers / (litres * WaterKjPerLK);

    // 3 W/K for 1000 l, going with the surface.
    private readonly double _layerLossKwPerK = 0.003 * Math.Pow(litres / 1000, 2.0 / 3) / layers;

    internal double TopC => _layerC[0];

    internal double BottomC => _layerC[^1];

    internal double StoredKj => _layerC.Sum() / _layerKPerKj;

    internal double LostKj { get; private set; }

    /// <summary>The water at a share of the height.</summary>
    internal double At(double height) => _layerC[Math.Min((int)((1 - height) * _layerC.Length), _layerC.Length - 1)];

    /// <summary>Lets one second pass. Both streams leave at the <see cref="TopC"/> and <see cref="BottomC"/> of before.</summary>
    /// <param name="downKwPerK">The stream that enters at the top and leaves at the bottom.</param>
    /// <param name="downC">Its temperature as it enters.</param>
    /// <param name="upKwPerK">The stream that enters at the bottom and leaves at the top.</param>
    /// <param name="upC">Its temperature as it enters.</param>
    /// <param name="coilKw">Heat put into the bottom layer.</param>
    internal void Step(double downKwPerK, double downC, double upKwPerK, double upC, double coilKw = 0)
    {
        double[] layerC = _layerC;
        double netKwPerK = downKwPerK - upKwPerK;
        double fromAboveKw = (downKwPerK * downC) - (upKwPerK * TopC);
        double lostKw = 0;
        for (int i = 0; i < layerC.Length; i++)
        {
            double hereC = layerC[i];
            double toBelowKw = i == layerC.Length - 1
                ? (downKwPerK * hereC) - (upKwPerK * upC) - coilKw
                : (netKwPerK * (netKwPerK > 0 ? hereC : layerC[i + 1])) + (LayerKwPerK * (hereC - layerC[i + 1]));
            double lossKw = _layerLossKwPerK * (hereC - CellarC);
            layerC[i] += (fromAboveKw - toBelowKw - lossKw) * _layerKPerKj;
            lostKw += lossKw;
            fromAboveKw = toBelowKw;
        }

        LostKj += lostKw;
        for (int i = layerC.Length - 1; i > 0; i--)
        {
            if (layerC[i] > layerC[i - 1])
            {
                layerC[i] = layerC[i - 1] = (layerC[i] + layerC[i - 1]) / 2;
            }
        }
    }
}
