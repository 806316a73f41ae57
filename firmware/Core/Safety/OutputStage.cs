namespace BoilerController;

/// <summary>
/// The only way from the burner's wishes to the board: the auger's pulse, then the guard. It runs in every tick in which
/// auger or igniter is wanted. Otherwise both are off and the guard could only start the pump, so twice a second does.
/// </summary>
internal sealed class OutputStage(Outputs outputs, Burner burner, Guard guard, ActiveFaults faults, StoredRecord safety)
{
    private const int RestMaxMs = 500;

    private readonly AugerPulser _auger = burner.Auger;
    private readonly Pot _pot = burner.Pot;

    // Whether the safety record may hold a lockout. At power-up it may.
    private bool _lockoutKept = true;

    /// <summary>Returns how long the outputs may stand as they are, unless a command or a fault changes.</summary>
    /// <param name="elapsedMs">Time since the last step.</param>
    internal int Step(int elapsedMs)
    {
        Outputs wanted = outputs;
        bool fires = (wanted.Auger = _auger.Tick(elapsedMs, wanted.Auger)) | (wanted.Igniter = burner.IgniterWanted);
        guard.Apply(elapsedMs, wanted, (faults.LockoutBits != 0 || _lockoutKept) && KeepLockout(), _pot.Full);
        return fires ? 0 : _auger.CycleLeftMs is > 0 and < RestMaxMs and int leftMs ? leftMs : RestMaxMs;
    }

    /// <summary>Has the lockouts stored, and says whether they forbid feeding.</summary>
    private bool KeepLockout()
    {
        int bits = faults.LockoutBits;
        safety.Update(SafetyWord.LockoutBits, bits);
        _lockoutKept = bits != 0;

        // Only the push of a back-burn may feed in a lockout, and only once that lockout is safe from a power cut.
        bool pushing = burner.Phases.Phase == Phase.BackBurn && (safety.SavedWords[SafetyWord.LockoutBits] == bits || safety.Failed);
        return bits != 0 && !pushing;
    }
}
