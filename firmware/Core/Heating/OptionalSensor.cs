namespace BoilerController;

/// <summary>Bounds one of the heating system's temperatures, and puts it into the status.</summary>
internal sealed class OptionalSensor(Reading reading, Status status, int valueId, int minDeciC, int maxDeciC)
{
    // The board measures each every 6 s, so this rides out a bad conversion and the wait for the first.
    private const int MissingRounds = 3;

    // A loose contact gives one fault, not one a round.
    private const int ReturnedRounds = 2;

    internal bool Failed;

    /// <summary>It is in use, and has neither given a value nor failed yet.</summary>
    internal bool Waiting;

    private bool _judged;
    private int _doubtRounds;

    /// <summary>Once a round.</summary>
    internal void Step(bool fitted)
    {
        int deciC = reading.Value;
        bool good = reading.Valid && deciC >= minDeciC && deciC <= maxDeciC;

        // Counts the rounds that speak against the present verdict. Until it changes, the last good value stands.
        bool failed = Failed;
        if (!fitted || good != failed)
        {
            _doubtRounds = 0;
        }
        else if (++_doubtRounds >= (failed ? ReturnedRounds : MissingRounds))
        {
            _doubtRounds = 0;
            failed = !failed;
        }

        if (!fitted || failed)
        {
            status.Clear(valueId);
            Failed = _judged = fitted;
        }
        else if (good)
        {
            status.Set(valueId, deciC);
            Failed = false;
            _judged = true;
        }

        Waiting = fitted && !_judged;
    }
}
