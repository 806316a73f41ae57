namespace BoilerController;

/// <summary>What a tick has time for.</summary>
internal enum Allowance
{
    Anything = 0,

    /// <summary>A save goes before the display.</summary>
    NoDrawing = 1,

    /// <summary>Only for a Modbus client, which gives up if it is kept waiting.</summary>
    BusOnly = 2,

    /// <summary>Only to keep the time, take the buttons, and keep the ports' buffers from overflowing.</summary>
    Listening = 3,
}

/// <summary>Work that gets its turn in a tick once the outputs are written.</summary>
internal abstract class SpareTimeWork
{
    internal Allowance Allowance;

    /// <summary>Set by a step that did a slice of work.</summary>
    internal bool Worked;

    internal abstract void Step(int elapsedMs);
}
