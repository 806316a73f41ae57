namespace BoilerController.Display;

/// <summary>A sheet for each piece of advice, the dearest first: what to do, the evidence, and what it would save.</summary>
internal sealed class AdvicePage(Book book) : RingPage(book)
{
    private const int TextParts = 3;

    private readonly Adviser _adviser = book.Controller.Bookkeeper.Adviser;
    private Advice? _shown;

    protected override int Sheets => _adviser.Count;

    protected override Command Suggestion => _adviser.Count > 0 ? Command.Cleaned : Command.Setpoint;

    internal override void LayOutTop()
    {
        Sheet = Sheet < _adviser.Count ? Sheet : 0;
        Header(Text.AdviceTitle, Text.AdviceDots, _adviser.Count);
        _shown = _adviser.Count == 0 ? null : _adviser.Ranked[Sheet];
    }

    internal override void LayOutBottom()
    {
        if (_shown is not Advice advice)
        {
            Layout.Write(3, Layout.Centre, Face.Tall, Text.NoAdvice);
            return;
        }

        Text words = Text.AdviceKind + ((int)advice.Kind * TextParts);
        Message(2, 3, words);
        Layout.Write(5, 0, Face.Small, words + 2);
        Evidence(advice);
        if (advice.KgPerYear > 0)
        {
            Layout.Write(6, 0, Face.Small, Text.SavesYearly);
            Layout.Figure(6, Layout.Right, Face.Bold, advice.KgPerYear, 0, Quality.Estimate, Text.Kilograms);
        }

        if (advice.KgPerYear > 0 && advice.MoneyPerYear > 0)
        {
            Layout.Figure(7, Layout.Right, Face.Bold, advice.MoneyPerYear, 0, Quality.Estimate, Currency);
        }
    }

    private void Evidence(Advice advice)
    {
        switch (advice.Kind)
        {
            case AdviceKind.ExchangerFouled:
                Show(advice.Evidence, 0, Quality.Measured, Text.Celsius);
                break;
            case AdviceKind.TooMuchAir:
                Show(advice.Evidence - advice.Reference, 1, Quality.Measured, Text.Percent);
                break;
            case AdviceKind.HighCo:
                Show(advice.Evidence, 0, Quality.Measured, Text.MgPerM3);
                break;
            case AdviceKind.ShortCycling:
                Show(advice.BufferLitres, 0, Quality.Estimate, Text.Litres);
                break;
            case AdviceKind.WetChimney:
                // This advice outlasts its cause by a few kelvin.
                Show(Fixed.Max(advice.Reference - advice.Evidence, 0), 0, Quality.Estimate, Text.Celsius);
                break;
            default:
                Show(advice.Evidence, 0, Quality.Measured, Text.Percent);
                break;
        }
    }

    private void Show(int value, int decimals, Quality quality, Text unit) => Layout.Figure(5, Layout.Right, Face.Small, value, decimals, quality, unit);
}
