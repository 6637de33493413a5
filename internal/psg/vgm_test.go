package psg

import (
	"bytes"
	"errors"
	"io"
	"testing"

	"msxbasic/internal/sound"
)

func openVGM(w io.Writer) sound.File { return NewVGM(w) }

func TestVGM(t *testing.T) {
	var pipe bytes.Buffer
	score{}.at(0, Mixer, 0xB8).at(3.0/vgmRate, VolumeA, 15, Click, 1).at(0, ToneA, 1).at(2, VolumeA, 0).
		play(t, openVGM(&pipe), 2.5)
	log := pipe.Bytes()
	want := []byte{
		0xA0, 7, 0xB8,
		0x72, 0xA0, 8, 15,
		0xA0, 0, 1, // time does not run backwards
		0x61, 0xFF, 0xFF, 0x61, 0x86, 0x58, 0xA0, 8, 0,
		0x61, 0x22, 0x56, 0x66,
	}
	if got := log[0x34+sizeAt(log, 0x34):]; !bytes.Equal(got, want) {
		t.Errorf("the commands are % X, want % X", got, want)
	}
	for at, want := range map[int]int{0: 0x206D6756, 4: len(log) - 4, 8: 0x151, 0x18: 110250, 0x74: 1789773, 0x78: 0x100} {
		if got := sizeAt(log, at); got != want {
			t.Errorf("the header has %#x at %#x, want %#x", got, at, want)
		}
	}
}

func TestLongVGMIsTheSameInAFile(t *testing.T) {
	var pipe bytes.Buffer
	music := medley(1000)
	music.play(t, openVGM(&pipe), 1000)
	if pipe.Len() < 2*vgmBatch || !bytes.Equal(music.toFile(t, openVGM, 1000), pipe.Bytes()) {
		t.Errorf("a file does not get the %d bytes of a pipe", pipe.Len())
	}
}

func TestVGMForAPipeIsBounded(t *testing.T) {
	v := NewVGM(io.Discard)
	v.log = make([]byte, vgmMaxHeld, vgmMaxHeld+vgmBatch)
	v.Write(0, VolumeA, 15)
	if err := v.Close(0); !errors.Is(err, errVGMPipe) {
		t.Errorf("got %v", err)
	}
}
