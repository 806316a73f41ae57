using System.Text;
using BoilerController.Tests;
using CsCheck;

namespace BoilerController.Esp32.Tests;

public class PacedSerialPortTests
{
    private readonly CoarseClock _clock = new();

    [Theory]
    [InlineData(115_200, 10)]
    [InlineData(19_200, 11)]
    public void WhatWasAcceptedLeavesInOrderAndNeverOverfillsTheFifo(int baud, int bitsPerByte) =>
        Gen.Select(Gen.Byte.Array[0, 400], Gen.Int[0, 30_000]).Array[1, 40].ForAll(
            writes =>
            {
                ModelUart uart = new(_clock, baud, bitsPerByte);
                List<byte> accepted = [];
                foreach ((byte[] bytes, int pauseUs) in writes)
                {
                    accepted.AddRange(bytes.Take(uart.Write([0, .. bytes], 1, bytes.Length)));
                    _clock.Us += pauseUs;
                    uart.Pump();
                }

                Drain(uart);
                Assert.True(accepted.SequenceEqual(uart.Line));
            },
            cases: 100);

    [Fact]
    public void ATextIsTakenWholeOrNotAtAll()
    {
        ModelUart uart = new(_clock, 115_200, 10);
        string text = new('x', 250);

        Assert.Equal([true, true, true, true, false], Enumerable.Range(0, 5).Select(_ => uart.TryWrite(text)));
        Drain(uart);
        Assert.Equal(1000, uart.Line.Count);
        Assert.True(uart.TryWrite(text));
    }

    [Fact]
    public void TheLongestTextFitsEvenIfItIsNotAscii()
    {
        ModelUart uart = new(_clock, 115_200, 10);
        string text = new('€', 256);

        Assert.True(uart.TryWrite(text));
        Drain(uart);
        Assert.Equal(text, Encoding.UTF8.GetString([.. uart.Line]));
    }

    private void Drain(ModelUart uart)
    {
        while (uart.Pump())
        {
            _clock.Sleep(10);
        }
    }
}
