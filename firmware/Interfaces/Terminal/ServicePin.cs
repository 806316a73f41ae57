namespace BoilerController;

/// <summary>The service PIN, the count of wrong tries, and whether the console is unlocked. Its clock is the reply's.</summary>
internal sealed class ServicePin(StoredRecord record, ConsoleReply clock)
{
    internal const int UnlockedMs = 15 * 60_000;

    // The words of the access record; 4 to 7 are free.
    // 1 once a PIN has been chosen.
    private const int ChosenWord = 0;

    // Makes the same PIN look different on different boilers.
    private const int SaltWord = 1;

    // Hides the PIN from a glance at the flash. It cannot withstand a search through every PIN.
    private const int HashWord = 2;

    // Tries since the last right one. Each is stored before it is judged.
    private const int TriesWord = 3;

    private const int FirstDelayS = 5;
    private const int DelayMaxS = 3600;
    private const int DoublingsMax = 10;

    internal readonly StoredRecord Record = record;

    // 0 is power-up, so a restart begins the delay anew.
    private long _lastTryMs;
    private long _unlockedUntilMs;

    internal bool Chosen => Record.Words[ChosenWord] != 0;

    /// <summary>Seconds until the next try is taken.</summary>
    internal int WaitS
    {
        get
        {
            int tries = Record.Words[TriesWord];
            int delayS = tries <= 0 ? 0 : Fixed.Min(FirstDelayS << Fixed.Min(tries - 1, DoublingsMax), DelayMaxS);
            long passedS = (clock.NowMs - _lastTryMs) / 1000;
            return passedS >= delayS ? 0 : delayS - (int)passedS;
        }
    }

    internal static bool IsWellFormed(string pin) => pin.Length >= 4 && pin.Length <= 8 && pin.Trim(Cells.Digits).Length == 0;

    /// <summary>Null if service work may be done now, which keeps the console unlocked; or else what to do first.</summary>
    internal string? Admit()
    {
        if (clock.NowMs >= _unlockedUntilMs)
        {
            return Chosen ? "this needs the service PIN; type unlock PIN" : "this needs a service PIN; choose one with pin new PIN PIN";
        }

        _unlockedUntilMs = clock.NowMs + UnlockedMs;
        return null;
    }

    internal void CountTry()
    {
        Lock();
        _lastTryMs = clock.NowMs;
        Record.Update(TriesWord, Fixed.Clamp(Record.Words[TriesWord], 0, 1_000_000) + 1);
    }

    internal bool TryUnlock(string pin)
    {
        bool right = Hash(pin, Record.Words[SaltWord]) == Record.Words[HashWord];
        if (right)
        {
            Open();
        }

        return right;
    }

    internal void Choose(string pin, int salt)
    {
        Record.Update(ChosenWord, 1);
        Record.Update(SaltWord, salt);
        Record.Update(HashWord, Hash(pin, salt));
        Open();
    }

    internal void Forget()
    {
        Lock();
        for (int word = ChosenWord; word <= TriesWord; word++)
        {
            Record.Update(word, 0);
        }
    }

    internal void Lock() => _unlockedUntilMs = 0;

    // Stored hashes depend on it, so it never changes. The state has 31 bits, which keeps the product within a long.
    private static int Hash(string pin, int salt)
    {
        long state = salt & int.MaxValue;
        foreach (char digit in pin.ToCharArray())
        {
            state = (state + digit) * 1_540_483_477;
            state = (state ^ (state >> 29)) & int.MaxValue;
        }

        return (int)state;
    }

    private void Open()
    {
        Record.Update(TriesWord, 0);
        _unlockedUntilMs = clock.NowMs + UnlockedMs;
    }
}
