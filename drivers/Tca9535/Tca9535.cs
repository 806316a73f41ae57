namespace BoilerController.Drivers;

/// <summary>
/// The port expander with the buttons on port 0 and the heating system's relays on port 1. One read gives the level
/// of every pin, so it also shows a relay that is not as wanted, be it after a new command or a reset of the chip.
/// </summary>
internal sealed class Tca9535(II2cDevice i2c, TickClock clock)
{
    private const int HeatingPump = 0x01;
    private const int TankPump = 0x02;
    private const int MixerOpen = 0x04;
    private const int MixerClose = 0x08;
    private const int Grate = 0x10;
    private const int Mixer = MixerOpen | MixerClose;
    private const int Relays = 0x1F;
    private const int Keys = 0x0F;

    /// <summary>Half seconds left in which it wants a poll in every tick: 30 s after a button, so that no brief press is missed.</summary>
    internal int BusyHalfS;

    /// <summary>It once answered and no longer does.</summary>
    internal bool Failed;

    private readonly Backoff _backoff = new(clock);
    private readonly byte[] _inputRegister = [0];
    private readonly byte[] _pins = new byte[2];
    private readonly byte[] _writeRelays = [3, 0];
    private readonly byte[] _writeDirections = [6, 0xFF, 0xFF & ~Relays];
    private int _wanted;
    private int _keys;
    private bool _steady;
    private bool _fitted;

    /// <summary>Twice a second. Told to open and to close, the mixer does neither.</summary>
    internal void Want(Outputs outputs)
    {
        _wanted = (outputs.HeatingPump ? HeatingPump : 0) | (outputs.TankPump ? TankPump : 0) | (outputs.Grate ? Grate : 0)
            | (outputs.MixerOpen == outputs.MixerClose ? 0 : outputs.MixerOpen ? MixerOpen : MixerClose);
        if (BusyHalfS != 0)
        {
            BusyHalfS--;
        }
    }

    internal void Poll(Readings readings)
    {
        if (_steady ? clock.I2cBlocked : !_backoff.MayTry())
        {
            return;
        }

        if (!i2c.WriteRead(_inputRegister, _pins) || ((_pins[0] != _keys || _pins[1] != _wanted || !_steady) && !Follow(readings)))
        {
            _steady = false;
            _backoff.Fail();
            Failed = _fitted && _backoff.Failures > 1;
            _keys = 0;
            readings.Buttons = Buttons.None;
        }
    }

    /// <summary>Stops mixer and grate at once. The pumps carry heat away, so they stay as they are.</summary>
    internal void MakeSafe()
    {
        _wanted &= HeatingPump | TankPump;
        if (_steady)
        {
            Drive(_wanted);
        }
    }

    private bool Follow(Readings readings)
    {
        // Sampling this slowly hides a button's bounce; reading again hides a glitch on the bus.
        int keys = _pins[0];
        if (!i2c.WriteRead(_inputRegister, _pins))
        {
            return false;
        }

        if (_pins[0] == keys && keys != _keys)
        {
            BusyHalfS = 60;
            _keys = keys;
            readings.Buttons = (Buttons)(keys & Keys);
        }

        // The mixer rests for a poll between directions, so that its two relays never overlap.
        int relays = _pins[1] & Relays;
        if ((relays != _wanted || !_steady) && !Drive(((relays | _wanted) & Mixer) == Mixer ? _wanted & ~Mixer : _wanted))
        {
            return false;
        }

        _steady = _fitted = true;
        _backoff.Failures = 0;
        Failed = false;
        return true;
    }

    // Levels before directions: the output register starts as all ones.
    private bool Drive(int relays)
    {
        _writeRelays[1] = (byte)relays;
        return i2c.Write(_writeRelays) && i2c.Write(_writeDirections);
    }
}
