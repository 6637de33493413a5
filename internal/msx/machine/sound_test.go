package machine

import (
	"fmt"
	"slices"
	"testing"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/music"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/psg"
	"msxbasic/internal/system"
)

// soundLog notes each write to the chip as "frame:register=value".
type soundLog []string

func (l *soundLog) Write(at int64, register, value byte) {
	framesEnded := (at + board.Profiles[0].FrameCycles - board.Profiles[0].FirstFrame) / board.Profiles[0].FrameCycles
	*l = append(*l, fmt.Sprintf("%d:%d=%d", framesEnded, register, value))
}

func (l *soundLog) expect(t *testing.T, want ...string) {
	t.Helper()
	if !slices.Equal(*l, want) {
		t.Errorf("the chip got %v, want %v", *l, want)
	}
	*l = nil
}

func listenedMachine(t *testing.T) (*Machine, *soundLog) {
	t.Helper()
	log := new(soundLog)
	m := New(board.Profiles[0], system.Config{Sound: log})
	log.expect(t, "0:7=184", "0:11=11")
	return m, log
}

func endStatement(m *Machine) {
	for n := range byte(psg.Voices) {
		m.Music.Voice(n).QueueEnd()
	}
	m.Mem[sysvar.PLYCNT]++
	m.Music.Start()
}

func TestMusicPacketsReachTheChip(t *testing.T) {
	m, log := listenedMachine(t)
	v := m.Music.Voice(1)
	v.SetEnvelopePeriod(300)
	v.SetShape(3)
	v.QueueRest(5)
	v.QueueNote(428, 300)
	endStatement(m)
	v.SetVolume(9)
	v.QueueNote(100, 5)
	endStatement(m)

	want := []byte{0x20, 5, 0x80, 0xA1, 0x2C, 0xD3, 1, 0x2C, 1, 0xAC, 0xFF, 0x60, 5, 0x89, 0, 100, 0xFF}
	if got := m.Mem[sysvar.VOICBQ+1:][:len(want)]; !slices.Equal(got, want) {
		t.Errorf("the queue holds % X, want % X", got, want)
	}
	for m.Music.Playing() {
		m.WaitFrame()
	}
	log.expect(t, "1:8=0", "1:9=128", "1:10=0", "6:9=211", "6:13=211", "6:11=44", "6:12=1", "6:2=172", "6:3=1",
		"306:9=0", "307:8=0", "307:9=137", "307:2=100", "307:3=0", "307:10=0", "312:9=0")
}

func TestBeepDropsMusic(t *testing.T) {
	m, log := listenedMachine(t)
	*m.Music.Voice(0).Octave() = 7
	m.Music.Voice(0).QueueNote(428, 25)
	m.Music.Beep()
	log.expect(t, "0:0=85", "0:1=0", "0:7=190", "0:8=7", "2:8=0", "2:9=0", "2:10=0", "2:7=184")
	if v := m.Music.Voice(0); *v.Octave() != music.DefaultOctave || v.Room() != 127 {
		t.Errorf("the octave is %d, with room for %d bytes", *v.Octave(), v.Room())
	}
}

func TestEndlessMusicPacketEndsTheRun(t *testing.T) {
	m, _ := listenedMachine(t)
	// An empty queue reads as its position, and 37 promises one byte and gives two.
	m.Mem[sysvar.QUETAB], m.Mem[sysvar.QUETAB+1] = 37, 37
	m.Mem[sysvar.PLYCNT] = 1
	m.Music.Start()
	defer func() {
		if got := recover(); got != (system.Halt{Stop: system.StopIdle}) {
			t.Errorf("the frame ended with %v", got)
		}
	}()
	m.WaitFrame()
}

func TestSoundPorts(t *testing.T) {
	m, log := listenedMachine(t)
	for _, tc := range []struct{ register, written, read byte }{{1, 255, 15}, {7, 127, 191}, {16, 77, 77}} {
		m.Out(board.PortSoundSelect, tc.register)
		m.Out(board.PortSoundWrite, tc.written)
		if got := m.In(board.PortSoundRead); got != tc.read {
			t.Errorf("register %d reads %d, want %d", tc.register, got, tc.read)
		}
	}
	m.Music.SetClick(true)
	m.Music.SetClick(true)
	m.Music.SetClick(false)
	log.expect(t, "0:1=255", "0:7=191", "0:0=77", "0:16=1", "0:16=0")
}
