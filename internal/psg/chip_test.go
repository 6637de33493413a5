package psg

import (
	"slices"
	"testing"

	"msxbasic/internal/sound"
)

type writeLog []timedWrite

func (l *writeLog) Write(at int64, register, value byte) {
	*l = append(*l, timedWrite{at, register, value})
}

func TestRegistersKeepTheirWidth(t *testing.T) {
	var c Chip
	for register, want := range []byte{255, 15, 255, 15, 255, 15, 31, 255, 31, 31, 31, 255, 255, 15} {
		if c.Set(0, byte(register), 255); c.Read() != want {
			t.Errorf("register %d reads %d, want %d", register, c.Read(), want)
		}
	}
}

func TestListenersHearOnlySound(t *testing.T) {
	var first, second writeLog
	c := Chip{Listener: sound.Listeners{&first, &second}}
	c.Set(5, Registers+VolumeA, 0x88)
	c.Set(6, PortB, 0xCF)
	if want := (writeLog{{5, VolumeA, 0x88}}); !slices.Equal(first, want) || !slices.Equal(second, want) {
		t.Errorf("they heard %v and %v, want %v", first, second, want)
	}
}

type timedWrite struct {
	at              int64
	register, value byte
}
