namespace BoilerController.Display;

/// <summary>A live value in whole units that does not flicker between two of them: it moves when it is over 0.7 out.</summary>
internal sealed class SteadyFigure(Book book, int id, int perUnit)
{
    private readonly Layout _layout = book.Layout;
    private readonly Status _status = book.Controller.Status;
    private readonly int _slack = perUnit * 7 / 10;
    private int _shown;
    private Quality _quality;

    /// <summary>Takes the value again. True if the figure has changed.</summary>
    internal bool Follow()
    {
        int value = _status.Values[id];
        int gap = value - (_shown * perUnit);
        if (gap > _slack || gap < -_slack)
        {
            _shown = Fixed.Div(value, perUnit);
        }
        else if (_quality == _status.Qualities[id])
        {
            return false;
        }

        _quality = _status.Qualities[id];
        return true;
    }

    internal void Show(int row, int x, Face face, Text unit)
    {
        Follow();
        _layout.Figure(row, x, face, _shown, 0, _quality, unit);
    }
}
