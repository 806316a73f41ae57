namespace BoilerController.Display;

/// <summary>Says that a command is done, or why it is not.</summary>
internal sealed class AnswerPage(Book book) : Page(book)
{
    private const int DoneStayMs = 2000;

    // The controller refuses in English. In the order of the texts, whose last is for any other refusal.
    private readonly string[] _refusals =
    [
        "the limiter is still open", "the feeder is still hot", "the water sensor still reads colder than the return",
        "the burner is not at rest", "hopper.capacity is off",
    ];

    private Text _reason;

    /// <param name="refusal">Null if the command was carried out.</param>
    internal Page Open(string? refusal)
    {
        int known = 0;
        while (refusal != null && known < _refusals.Length && _refusals[known] != refusal)
        {
            known++;
        }

        _reason = refusal == null ? Text.None : Text.LimiterStillOpen + known;
        StaysMs = refusal == null ? DoneStayMs : UsualStayMs;
        return this;
    }

    internal override void LayOutTop()
    {
        if (_reason == Text.None)
        {
            Layout.Write(3, Layout.Centre, Face.Tall, Text.Done);
        }
        else
        {
            Layout.Write(0, 0, Face.Tall, Text.Refused);
        }
    }

    internal override void LayOutBottom()
    {
        if (_reason != Text.None)
        {
            Layout.Paragraph(3, _reason);
        }
    }

    internal override Page Press(Buttons button) => Book.Home;
}
