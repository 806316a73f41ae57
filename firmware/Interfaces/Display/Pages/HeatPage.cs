namespace BoilerController.Display;

/// <summary>Where the fuel's heat goes. All the bars have one scale.</summary>
internal sealed class HeatPage(Book book) : RingPage(book)
{
    private const int BarX = 42;
    private const int BarWidthMax = 46;

    internal override void LayOutTop()
    {
        const int Useful = CombustionValue.EfficiencyCentiPct;
        Header(Text.HeatTitle, Text.HeatDots);
        Layout.Write(2, 0, Face.Small, Text.ToWater);
        Layout.Figure(2, Layout.Right, Face.Bold, Fixed.Div(Values[Useful], 10), 1, Qualities[Useful], Text.PercentTight);
        Gauge(3, Qualities[Useful] == Quality.Absent ? 0 : Values[Useful]);
        Layout.Paragraph(4, Text.Losses);
    }

    internal override void LayOutBottom()
    {
        Loss(4, CombustionValue.StackLossCentiPct);
        Loss(5, CombustionValue.SurfaceLossCentiPct);
        Loss(6, CombustionValue.UnburntLossCentiPct);
        Loss(7, CombustionValue.CoLossCentiPct);
    }

    private void Loss(int row, int id)
    {
        int centiPct = Values[id];
        Quality quality = Qualities[id];

        // Rounds up, so that any loss shows.
        int width = quality == Quality.Absent || centiPct < 0 ? 0 : ((centiPct * Layout.Width) + 9999) / 10_000;
        Layout.Fill(row, BarX, BarX + (width < BarWidthMax ? width : BarWidthMax), Pattern.Bar);
        Layout.Figure(row, Layout.Right, Face.Small, Fixed.Div(centiPct, 10), 1, quality, Text.PercentTight);
    }
}
