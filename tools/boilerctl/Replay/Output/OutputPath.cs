namespace BoilerController.Cli.Replay;

/// <summary>Files that a replay writes: checked before the work, never the log itself, and whole or not at all.</summary>
internal static class OutputPath
{
    internal static string? Check(string option, string? path, string logPath, params string[] extensions)
    {
        string? flaw = path == null ? null
            : !extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) ? $"must end in {string.Join(" or ", extensions)}"
            : Directory.Exists(path) ? "is a folder"
            : !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))) ? "is in a folder that does not exist"
            : File.Exists(path) && File.Exists(logPath) && Target(path).Equals(Target(logPath), StringComparison.OrdinalIgnoreCase) ? "is the log itself"
            : null;
        return flaw == null ? path : throw new BadInputException($"{option}: '{path}' {flaw}.");
    }

    internal static void Write(string path, byte[] content)
    {
        string draft = $"{path}.{Environment.ProcessId}.tmp";
        try
        {
            File.WriteAllBytes(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            File.Delete(draft);
            throw new BadInputException($"'{path}' cannot be written: {failure.Message}");
        }
    }

    private static string Target(string path) => File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? Path.GetFullPath(path);
}
