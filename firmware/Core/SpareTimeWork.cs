namespace BoilerController;

/// <summary>Work that gets its turn in a tick once the outputs are written.</summary>
internal abstract class SpareTimeWork
{
    /// <summary>Set by a step that did a slice of work.</summary>
    protected bool Worked;

    internal abstract void Step(int elapsedMs);

    /// <summary>Whether it has worked since this was last asked.</summary>
    internal bool TakeWorked()
    {
        bool worked = Worked;
        Worked = false;
        return worked;
    }
}
