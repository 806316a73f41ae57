using System;

namespace BoilerController;

/// <summary>The four buttons beside the display.</summary>
[Flags]
public enum Buttons
{
    /// <summary>No button.</summary>
    None = 0,

    /// <summary>Up, or more.</summary>
    Up = 1,

    /// <summary>Down, or less.</summary>
    Down = 2,

    /// <summary>Open or confirm.</summary>
    Ok = 4,

    /// <summary>Leave or cancel.</summary>
    Back = 8,
}
