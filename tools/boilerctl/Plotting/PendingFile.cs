namespace BoilerController.Cli.Plotting;

/// <summary>An output file that appears whole or not at all: it is written beside its place, and moved there by <see cref="Commit"/>.</summary>
internal sealed class PendingFile : IDisposable
{
    private readonly string _path;

    /// <summary>Null for a device or a pipe, which is written directly, as moving a file there would replace it.</summary>
    private readonly string? _temporaryPath;

    /// <summary>Fails at once, naming the option, if the file cannot be written.</summary>
    internal PendingFile(string option, string path)
    {
        _path = Resolve(option, path);
        _temporaryPath = IsDevice(_path) ? null : $"{_path}.{Environment.ProcessId}.part";
        try
        {
            Stream = new FileStream(_temporaryPath ?? _path, _temporaryPath == null ? FileMode.Open : FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            string cause = failure is DirectoryNotFoundException ? "its folder does not exist" : failure.Message.TrimEnd('.');
            throw new BadInputException($"{option} cannot write '{path}': {cause}.");
        }
    }

    internal Stream Stream { get; }

    /// <summary>The full path, through any links, so that a link stays a link.</summary>
    internal static string Resolve(string option, string path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0', StringComparison.Ordinal) || Directory.Exists(path))
        {
            throw new BadInputException($"{option} needs the name of a file, not '{path}'.");
        }

        FileInfo file = new(path);
        return file.LinkTarget == null || IsDevice(file.FullName) ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
    }

    internal static bool IsDevice(string fullPath) =>
        fullPath.StartsWith("/proc/", StringComparison.Ordinal)
        || (fullPath.StartsWith("/dev/", StringComparison.Ordinal) && !fullPath.StartsWith("/dev/shm/", StringComparison.Ordinal));

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        finally
        {
            if (_temporaryPath != null)
            {
                File.Delete(_temporaryPath);
            }
        }
    }

    internal void Commit()
    {
        Stream.Dispose();
        if (_temporaryPath != null)
        {
            File.Move(_temporaryPath, _path, overwrite: true);
        }
    }
}
