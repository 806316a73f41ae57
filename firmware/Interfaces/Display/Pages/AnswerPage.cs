namespace BoilerController.Display;

/// <summary>Says that a command is done, or why it is not.</summary>
internal sealed class AnswerPage(Book book) : Page(book)
{
    private const int DoneStayMs = 2000;

    private Text _reason;

    internal Page Open(Refusal refusal)
    {
        _reason = refusal == Refusal.None ? Text.None : Text.LimiterStillOpen + (refusal - Refusal.LimiterOpen);
        StaysMs = refusal == Refusal.None ? DoneStayMs : UsualStayMs;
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
