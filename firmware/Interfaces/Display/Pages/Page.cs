namespace BoilerController.Display;

/// <summary>One picture and what the buttons do in it.</summary>
internal abstract class Page(Book book)
{
    /// <summary>Figures that change more often than this cannot be read.</summary>
    internal const int RefreshMs = 2000;

    protected const int UsualStayMs = 60_000;

    /// <summary>So long after the last press, Home comes back.</summary>
    internal int StaysMs = UsualStayMs;

    /// <summary>Up and Down repeat while they are held.</summary>
    internal bool Repeats;

    protected readonly Book Book = book;
    protected readonly Layout Layout = book.Layout;
    protected readonly int[] Values = book.Controller.Status.Values;
    protected readonly Quality[] Qualities = book.Controller.Status.Qualities;

    protected Controller Controller => Book.Controller;

    protected int[] Settings => Book.Controller.Settings.Values;

    /// <summary>Writes the first half of the items, each row from left to right. Eight or so fill a slice.</summary>
    internal abstract void LayOutTop();

    /// <summary>Writes the rest, a tick later: what it shares with the top must have been kept.</summary>
    internal abstract void LayOutBottom();

    /// <summary>Whether anything but a button or a setting may have changed the picture since it was laid out.</summary>
    internal virtual bool IsOutdated() => false;

    /// <summary>Returns the page to show next.</summary>
    internal abstract Page Press(Buttons button);

    protected void Title(Text title)
    {
        Layout.Write(0, 0, Face.Bold, title);
        Layout.Fill(0, Layout.After + 3, Layout.Width, Pattern.Rule);
    }

    /// <summary>A live value in whole units, of which it has so many to one.</summary>
    protected void Whole(int row, int x, Face face, int id, int perUnit, Text unit) =>
        Layout.Figure(row, x, face, Fixed.Div(Values[id], perUnit), 0, Qualities[id], unit);

    /// <summary>A text in two parts: a bold line, and a paragraph.</summary>
    protected void Message(int headingRow, int paragraphRow, Text heading)
    {
        Layout.Write(headingRow, 0, Face.Bold, heading);
        Layout.Paragraph(paragraphRow, heading + 1);
    }

    protected void SaveOrCancel()
    {
        Layout.Write(7, 0, Face.Small, Text.BackCancel);
        Layout.Write(7, Layout.Right, Face.Small, Text.OkSave);
    }
}
