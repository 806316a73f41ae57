namespace BoilerController;

/// <summary>A 128 x 64 display of 8 pages. A page is 128 bytes, each a column of 8 pixels with bit 0 on top.</summary>
public interface IScreen
{
    /// <summary>Changes whenever the screen has lost its picture and brightness, so that they are sent again.</summary>
    int Generation { get; }

    /// <summary>Sends the 128 bytes at page x 128 of the frame. At most one call a tick. False means: try again later.</summary>
    bool TryWritePage(int page, byte[] frame);

    /// <summary>Dims or brightens the screen. False means: try again later.</summary>
    bool TrySetDimmed(bool dimmed);
}
