using System;

namespace BoilerController;

/// <summary>
/// The O2 to hold: it slides with the output, and with a CO cell it is shifted towards this burner's knee. Less air
/// saves more stack loss than the CO costs until CO is far above any cap, so the least loss lies at the cap, and the
/// search is an integrator that holds the mean CO just under it.
/// </summary>
internal sealed class O2Target(Settings settings, Status status, ActiveFaults faults, StoredRecord learnt)
{
    private const int LeastCentiPct = 500;
    private const int MicroPerCenti = 10_000;
    private const int ShiftMinMicro = -450 * MicroPerCenti;
    private const int ShiftMaxMicro = 250 * MicroPerCenti;
    private const int AimPctOfCap = 90;

    // Points a second with CO at twice its aim, in millionths. The cell lags 30 s; this settles in about 10 minutes.
    private const int RateMicroPerS = 2000;
    private const int ExcessMaxPermille = 12_000;
    private const int StillPauseS = 90;
    private const int StuckS = 600;

    // Far from the knee CO may be flat, so a still cell is believed for this long: at most 1.7 points of O2.
    private const int FlatS = 900;
    private const int Bands = 3;

    // No wood fire is cleaner than this.
    private const int DeadPpm = 2;

    internal int CentiPct = settings.Values[BurnerSetting.O2MinCentiPct];

    /// <summary>How far the search has lowered the target.</summary>
    internal int LoweredCentiPct;

    private readonly int[] _shifts = learnt.Words;
    private readonly int[] _shiftsWhenLively = new int[Bands];
    private int _word;
    private int _upperPermille;
    private int _lastPpm;
    private int _stillS;
    private bool _mayBeFlat;
    private int _cellO2CentiPct;
    private int _richMilliMg;
    private int _leanMilliMg;

    /// <param name="outputPermille">The burn rate against full output.</param>
    internal void Slide(int outputPermille)
    {
        int[] values = settings.Values;
        int leastPermille = values[BurnerSetting.OutputMinPct] * 10;
        int position = Fixed.Ramp(outputPermille, leastPermille, 0, 1000, 1999);
        CentiPct = values[BurnerSetting.O2MinCentiPct] + Fixed.MulDiv(values[BurnerSetting.O2FullCentiPct] - values[BurnerSetting.O2MinCentiPct], position, 1999);
        if (values[FuelSetting.CoSensor] == 0 || values[BurnerSetting.O2Search] == 0)
        {
            LoweredCentiPct = 0;
            faults.Set(Fault.CoStuck, false);
            return;
        }

        _word = LearntWord.TargetShifts + (position / 1000);
        _upperPermille = position % 1000;
        int shiftCentiPct = Fixed.Clamp(
            _shifts[_word] + Fixed.MulDiv(_shifts[_word + 1] - _shifts[_word], _upperPermille, 1000), ShiftMinMicro, ShiftMaxMicro) / MicroPerCenti;
        bool cellWorks = status.Has(BoilerValue.CoCellPpm) && !faults.Active[(int)Fault.CoStuck];
        LoweredCentiPct = cellWorks && shiftCentiPct < 0 ? -shiftCentiPct : 0;
        CentiPct = Fixed.Max(CentiPct + (shiftCentiPct > 0 ? shiftCentiPct : -LoweredCentiPct), LeastCentiPct);
    }

    /// <summary>Every <see cref="Scale.SlowStepS"/>, after <see cref="Slide"/>, while a settled fire runs on a trusted probe.</summary>
    internal void Search(int o2CentiPct)
    {
        if (!status.Has(BoilerValue.CoCellPpm) || settings.Values[BurnerSetting.O2Search] == 0)
        {
            return;
        }

        int coPpm = status.Values[BoilerValue.CoCellPpm];
        int aimMg = settings.Values[BurnerSetting.CoCapMg] * AimPctOfCap / 100;
        if (!Believe(coPpm, aimMg))
        {
            return;
        }

        _cellO2CentiPct = Fixed.Lag(_cellO2CentiPct, o2CentiPct, 20 / Scale.SlowStepS);
        int coMg = Fixed.MulDiv(coPpm, 1375, Fixed.Max(2100 - _cellO2CentiPct, 400));
        if (_cellO2CentiPct < CentiPct)
        {
            _richMilliMg = Fixed.Lag(_richMilliMg, coMg * 1000, 200 / Scale.SlowStepS);
        }
        else
        {
            _leanMilliMg = Fixed.Lag(_leanMilliMg, coMg * 1000, 200 / Scale.SlowStepS);
        }

        int stepMicro = RateMicroPerS * Scale.SlowStepS * Fixed.Min(Fixed.MulDiv(coMg - aimMg, 1000, aimMg), ExcessMaxPermille) / 1000;
        if (stepMicro < 0 && CentiPct <= LeastCentiPct)
        {
            return;
        }

        // CO that is no worse in the fire's rich moments than in its lean ones is not cured by more air.
        int ceilingMicro = _richMilliMg > _leanMilliMg ? ShiftMaxMicro : 0;
        Shift(_word, stepMicro, 1000 - _upperPermille, ceilingMicro);
        Shift(_word + 1, stepMicro, _upperPermille, ceilingMicro);
    }

    private bool Believe(int coPpm, int aimMg)
    {
        int stillS = _stillS = coPpm == _lastPpm || coPpm <= DeadPpm ? _stillS + Scale.SlowStepS : 0;
        _lastPpm = coPpm;
        if (stillS < StillPauseS)
        {
            faults.Set(Fault.CoStuck, false);
            return true;
        }

        if (stillS == StillPauseS)
        {
            _mayBeFlat = coPpm > DeadPpm && _richMilliMg < aimMg * 500;
            Array.Copy(_shifts, LearntWord.TargetShifts, _shiftsWhenLively, 0, Bands);
        }

        if (stillS < (_mayBeFlat ? FlatS : StuckS))
        {
            return _mayBeFlat;
        }

        faults.Set(Fault.CoStuck, true);
        Array.Copy(_shiftsWhenLively, 0, _shifts, LearntWord.TargetShifts, Bands);
        return false;
    }

    // Both neighbours move fully when the output lies midway, so the speed does not depend on the output.
    private void Shift(int word, int stepMicro, int weightPermille, int ceilingMicro)
    {
        int shiftMicro = _shifts[word];
        _shifts[word] = Fixed.Clamp(
            shiftMicro + Fixed.MulDiv(stepMicro, Fixed.Min(2 * weightPermille, 1000), 1000), ShiftMinMicro, Fixed.Max(ceilingMicro, shiftMicro - (RateMicroPerS * Scale.SlowStepS / 2)));
    }
}
