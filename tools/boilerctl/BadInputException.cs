namespace BoilerController.Cli;

/// <summary>The user's mistake: ends the program with exit code 2 and the message as one line.</summary>
internal sealed class BadInputException(string message) : Exception(message);
