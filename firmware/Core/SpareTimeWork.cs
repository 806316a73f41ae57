namespace BoilerController;

/// <summary>Work that gets its turn in a tick once the outputs are written.</summary>
internal abstract class SpareTimeWork
{
    /// <summary>Someone waits for a reply that needs the next tick.</summary>
    internal bool Wanted;

    /// <param name="elapsedMs">The time since the last step.</param>
    /// <param name="mayWork">False in a tick that is full already: then it only takes what would be lost by waiting.</param>
    internal abstract void Step(int elapsedMs, bool mayWork);
}
