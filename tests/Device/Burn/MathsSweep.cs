namespace BoilerController.Device;

/// <summary>Hashes the core's arithmetic over inputs of both signs and every size, which a burn does not reach.</summary>
internal static class MathsSweep
{
    internal const int Rounding = 0;
    internal const int Losses = 1;
    internal const int Text = 2;

    private const int Points = 500;

    internal static int[] Hashes()
    {
        Digest dice = new();
        Digest rounding = new();
        Digest losses = new();
        Digest text = new();
        Settings settings = new(new SettingTable());
        Fuel fuel = new(settings);
        for (int point = 0; point < Points; point++)
        {
            dice.Add(point);
            int any = (dice.Value / 2) >> (point % 31);
            dice.Add(point);
            int positive = dice.Value & int.MaxValue;

            rounding.Add(Fixed.Div(any * 1000L, 1000 + (positive % 1000)));
            rounding.Add(Fixed.MulDiv(any, positive % 1000, 1000 + point));
            rounding.Add(Fixed.Lag(any, point, 1 + point));
            rounding.Add(Fixed.Ramp(any % 2000, -1000, 500, 1000, -point));
            text.Add(DecimalText.Format(any, point % 4));
            text.Add(DecimalText.TryParse(any.ToString(), point % 4, out int parsed) ? parsed : 0);

            settings.Set(FuelSetting.MoistureDeciPct, positive % 401);
            fuel.Refresh();
            AddLosses(losses, fuel, positive);
        }

        return [rounding.Value, losses.Value, text.Value];
    }

    private static void AddLosses(Digest digest, Fuel fuel, int dice)
    {
        int o2MilliPct = dice % (LossFormulas.O2MilliPctMax + 1);
        int flueCentiC = LossFormulas.CentiCMin + (dice % (LossFormulas.CentiCMax - LossFormulas.CentiCMin));
        int airCentiC = (dice % 9001) - 4000;
        int coPpb = dice % (LossFormulas.CoPpmMax * 1000);
        int co2Ppb = fuel.Gas.Co2Ppb(o2MilliPct);
        digest.Add(co2Ppb);
        digest.Add(fuel.Gas.DryO2MilliPct(o2MilliPct));
        digest.Add(fuel.Gas.DewPointDeciC(o2MilliPct));
        digest.Add(LossFormulas.SiebertStackMilliPct(flueCentiC, airCentiC, o2MilliPct));
        digest.Add(LossFormulas.SiebertCoMilliPct(coPpb, co2Ppb));
        digest.Add(LossFormulas.En13240StackMilliPct(fuel.Analysis, flueCentiC, airCentiC, coPpb, co2Ppb));
        digest.Add(LossFormulas.En13240CoMilliPct(fuel.Analysis, coPpb, co2Ppb));
    }
}
