namespace BoilerController.Display;

/// <summary>Hot water, buffer and outdoor air, as far as they are fitted. With none of them there is no such page.</summary>
internal sealed class SystemPage(Book book) : RingPage(book)
{
    private const int BufferLabelEndX = 94;

    private int _row;

    protected override bool Applies => Settings[HeatingSetting.Tank] + Settings[HeatingSetting.Buffer] + Settings[HeatingSetting.Weather] > 0;

    internal override void LayOutTop()
    {
        Header(Text.SystemTitle, Text.SystemDots);
        _row = 2;
        if (Settings[HeatingSetting.Tank] != 0)
        {
            Line(Text.HotWater, Text.None, HeatingValue.TankDeciC);
        }

        if (Settings[HeatingSetting.Weather] != 0)
        {
            // Summer is why the radiators stay cold.
            bool summer = Qualities[HeatingValue.Summer] != Quality.Absent && Values[HeatingValue.Summer] != 0;
            Line(Text.Outdoors, summer ? Text.Summer : Text.None, HeatingValue.OutdoorDeciC);
        }
    }

    internal override void LayOutBottom()
    {
        if (Settings[HeatingSetting.Buffer] != 0)
        {
            Layout.Write(_row, 0, Face.Tall, Text.Buffer);
            Layer(_row, Text.BufferTop, HeatingValue.BufferTopDeciC);
            Layer(_row + 1, Text.BufferBottom, HeatingValue.BufferBottomDeciC);
        }
    }

    private void Line(Text label, Text note, int id)
    {
        Layout.Write(_row, 0, Face.Tall, label);
        Layout.Write(_row + 1, Layout.After + 4, Face.Small, note);
        Whole(_row, Layout.Right, Face.Tall, id, 10, Text.Celsius);
        _row += 2;
    }

    private void Layer(int row, Text label, int id)
    {
        Layout.Write(row, Layout.Ending + BufferLabelEndX, Face.Small, label);
        Whole(row, Layout.Right, Face.Bold, id, 10, Text.Celsius);
    }
}
