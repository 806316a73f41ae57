using System.Text.RegularExpressions;

namespace BoilerController.Cli.Serve;

/// <summary>Where the link to a pseudo-terminal goes. All that it ever replaces is a link to one that has since been closed.</summary>
internal sealed partial class LinkPath
{
    private readonly string _option;
    private readonly string _asGiven;
    private string? _ourTarget;

    /// <summary>Checks the place, and changes nothing yet.</summary>
    internal LinkPath(string option, string path)
    {
        (_option, _asGiven) = (option, path);
        if (!OperatingSystem.IsLinux() && !OperatingSystem.IsMacOS())
        {
            throw new BadInputException($"{option} needs the pseudo-terminals of Linux or macOS. Use WSL, or leave it out and use the page's console.");
        }

        FullPath = path.Length > 0 ? Path.GetFullPath(path) : throw new BadInputException($"{option} needs a path for the link.");
        if (Path.GetDirectoryName(FullPath) is string folder && !Directory.Exists(folder))
        {
            throw new BadInputException($"{option}: there is no folder '{folder}'.");
        }

        RequireFree();
    }

    internal string FullPath { get; }

    internal void PointAt(string device)
    {
        Remove();
        RequireFree();
        File.Delete(FullPath);
        File.CreateSymbolicLink(FullPath, device);
        _ourTarget = device;
    }

    /// <summary>Leaves alone whatever has taken the link's place.</summary>
    internal void Remove()
    {
        if (_ourTarget != null && new FileInfo(FullPath).LinkTarget == _ourTarget)
        {
            File.Delete(FullPath);
        }

        _ourTarget = null;
    }

    [GeneratedRegex("^/dev/(pts/|ttys)[0-9]+$")]
    private static partial Regex PseudoTerminalName();

    private void RequireFree()
    {
        FileInfo link = new(FullPath);
        if (link.LinkTarget is string target && PseudoTerminalName().IsMatch(target))
        {
            // The numbers are reused, so a device that is younger than the link is not the one that it was made for.
            if (new FileInfo(target) is { Exists: true } device && device.CreationTimeUtc <= link.LastWriteTimeUtc)
            {
                throw new BadInputException($"{_option}: '{_asGiven}' is in use, as a link to {target}; stop its owner or choose another path.");
            }
        }
        else if (link.LinkTarget != null || Path.Exists(FullPath))
        {
            throw new BadInputException($"{_option}: '{_asGiven}' exists and is left as it is; choose another path for the link.");
        }
    }
}
