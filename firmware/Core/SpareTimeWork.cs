namespace BoilerController;

/// <summary>Work that gets its turn in a tick once the outputs are written.</summary>
internal abstract class SpareTimeWork
{
    internal abstract void Step(int elapsedMs);
}
