namespace BoilerController;

/// <summary>Why a reading has no value.</summary>
public enum InvalidCause
{
    /// <summary>Not measured yet, or the sensor is still warming up.</summary>
    NotReady = 0,

    /// <summary>Open circuit, or no sensor connected.</summary>
    Open = 1,

    /// <summary>Short circuit.</summary>
    Shorted = 2,

    /// <summary>The measuring chip does not answer.</summary>
    ChipAbsent = 3,

    /// <summary>The measuring chip lost its configuration and is being set up again.</summary>
    ChipReset = 4,

    /// <summary>The value is outside what the sensor can give.</summary>
    OutOfRange = 5,

    /// <summary>The sensor's supply voltage is out of range.</summary>
    Supply = 6,

    /// <summary>The probe's heater is faulty or cannot hold its temperature.</summary>
    Heater = 7,

    /// <summary>The source gave no value and no reason.</summary>
    NoSignal = 8,
}

/// <summary>A measurement: a value, or invalid with a cause. It starts invalid.</summary>
public sealed class Reading
{
    internal bool Valid;
    internal int Value;
    internal InvalidCause Cause;

    /// <summary>Gives the reading a value, in the unit that its name in <see cref="Readings"/> carries.</summary>
    public void Set(int value)
    {
        Value = value;
        Valid = true;
    }

    /// <summary>Takes the value away.</summary>
    public void Invalidate(InvalidCause cause)
    {
        Valid = false;
        Cause = cause;
    }
}
