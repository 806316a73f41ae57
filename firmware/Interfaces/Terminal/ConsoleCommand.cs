namespace BoilerController;

/// <summary>A row of the command table.</summary>
/// <param name="name">One word or two. Scripts depend on it, so it is never changed.</param>
/// <param name="arguments">Their names, in brackets if they may be left out.</param>
/// <param name="help">At most 50 characters.</param>
/// <param name="run">The reply's first slice, which has a step to itself.</param>
internal sealed class ConsoleCommand(string name, string arguments, string help, ConsoleCommand.Handler run)
{
    internal readonly string Name = name;
    internal readonly string Arguments = arguments;
    internal readonly string Help = help;
    internal readonly Handler Run = run;
    internal readonly int ArgumentsMax = arguments.Length == 0 ? 0 : arguments.Split(' ').Length;
    internal readonly int OptionalArguments = arguments.Length == 0 ? 0 : arguments.Split('[').Length - 1;
    internal bool NeedsPin;

    /// <summary>Its name is also the first word of other commands.</summary>
    internal bool HasKin;

    /// <summary>Its line holds a PIN, and stays out of the history.</summary>
    internal bool Secret;

    internal delegate void Handler(string[] arguments);

    internal string Usage => Arguments.Length == 0 ? Name : Name + " " + Arguments;

}
