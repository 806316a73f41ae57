using System;

namespace BoilerController;

/// <summary>Every setting, with its range and default. A boiler maker changes the defaults here before starting the firmware.</summary>
public sealed class SettingTable
{
    internal const int Capacity = 128;

    /// <summary>By id; null where an id is not in use.</summary>
    internal readonly SettingInfo?[] Rows = new SettingInfo?[Capacity];

    private readonly string[] _offOn = ["off", "on"];

    /// <summary>The table with the defaults of the 25 kW reference boiler.</summary>
    public SettingTable()
    {
        OwnerSetting.Describe(this);
        FuelSetting.Describe(this);
        BurnerSetting.Describe(this);
        HeatingSetting.Describe(this);
        InterfaceSetting.Describe(this);
        AccountSetting.Describe(this);
    }

    /// <summary>Changes a default, given as it would be typed on the console.</summary>
    /// <exception cref="ArgumentException">There is no such setting, or the value is not allowed.</exception>
    public void SetDefault(string name, string value)
    {
        SettingInfo row = Find(name) ?? throw new ArgumentException("there is no setting " + name);
        string? refusal = row.Parse(value, out int parsed);
        row.Default = refusal == null ? parsed : throw new ArgumentException(refusal);
    }

    internal SettingInfo? Find(string name)
    {
        string wanted = name.ToLower();
        foreach (SettingInfo? row in Rows)
        {
            if (row != null && row.Name == wanted)
            {
                return row;
            }
        }

        return null;
    }

    /// <summary>Limits and default are scaled by the decimals, and fit a signed 16-bit register.</summary>
    internal SettingInfo Number(int id, string name, Access access, string unit, int decimals, int min, int max, int initial, string help) =>
        Add(new SettingInfo(id, name, access, help, unit, decimals, min, max) { Default = initial });

    internal void Choice(int id, string name, Access access, string[] choices, int initial, string help) =>
        Add(new SettingInfo(id, name, access, help, choices, 0, 0, choices.Length - 1) { Default = initial });

    internal void Switch(int id, string name, Access access, bool initial, string help) =>
        Choice(id, name, access, _offOn, initial ? 1 : 0, help);

    private SettingInfo Add(SettingInfo row) =>
        Rows[row.Id] = Rows[row.Id] == null ? row : throw new ArgumentException(row.Name + " reuses an id");
}
