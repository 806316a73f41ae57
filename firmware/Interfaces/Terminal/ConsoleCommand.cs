namespace BoilerController;

/// <summary>A row of the command table.</summary>
/// <param name="name">One word or two. Scripts depend on it, so it is never changed.</param>
/// <param name="arguments">Their names, in brackets if they may be left out.</param>
/// <param name="help">At most 50 characters.</param>
/// <param name="run">The reply's first slice, which has a step to itself.</param>
internal sealed class ConsoleCommand(string name, string arguments, string help, ConsoleCommand.Handler run)
{
    private const int PinFlag = 1 << 8;
    private const int KinFlag = 1 << 9;
    private const int SecretFlag = 1 << 10;

    internal readonly string Name = name;
    internal readonly string Usage = arguments.Length == 0 ? name : name + " " + arguments;
    internal readonly string Help = help;
    internal readonly Handler Run = run;

    // Every field takes a whole heap block on the device, so the two counts of arguments and the flags share one.
    private int _bits = arguments.Length == 0 ? 0 : arguments.Split(' ').Length | ((arguments.Split('[').Length - 1) << 4);

    internal delegate void Handler(string[] arguments);

    internal int ArgumentsMax => _bits & 15;

    internal int OptionalArguments => (_bits >> 4) & 15;

    internal bool NeedsPin => (_bits & PinFlag) != 0;

    /// <summary>Its name is also the first word of other commands.</summary>
    internal bool HasKin => (_bits & KinFlag) != 0;

    /// <summary>Its line holds a PIN, and stays out of the history.</summary>
    internal bool Secret => (_bits & SecretFlag) != 0;

    internal void RequirePin() => _bits |= PinFlag;

    internal void NoteKin() => _bits |= KinFlag;

    internal void KeepSecret() => _bits |= SecretFlag;
}
