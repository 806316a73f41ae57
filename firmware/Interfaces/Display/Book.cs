namespace BoilerController.Display;

/// <summary>All the pages, made once, and what they share.</summary>
internal sealed class Book
{
    internal readonly Controller Controller;
    internal readonly Layout Layout;
    internal readonly HomePage Home;
    internal readonly MenuPage Menu;
    internal readonly SetpointPage Setpoint;
    internal readonly LanguagePage Language;
    internal readonly QuestionPage Question;
    internal readonly AnswerPage Answer;

    internal Book(Controller controller, Layout layout)
    {
        Controller = controller;
        Layout = layout;
        Home = new HomePage(this);
        Menu = new MenuPage(this);
        Setpoint = new SetpointPage(this);
        Language = new LanguagePage(this);
        Question = new QuestionPage(this);
        Answer = new AnswerPage(this);

        RingPage[] ring = [Home, new SystemPage(this), new HeatPage(this), new PelletsPage(this), new HopperPage(this), new AdvicePage(this), new FaultsPage(this)];
        for (int i = 0; i < ring.Length; i++)
        {
            ring[i].Next = ring[(i + 1) % ring.Length];
            ring[i].Previous = ring[(i + ring.Length - 1) % ring.Length];
        }
    }
}
