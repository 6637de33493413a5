package speaker

import (
	"bytes"
	"encoding/binary"
	"testing"

	"msxbasic/internal/sound"
)

// A level lasts for as long as the port holds it, however slow the wave.
func TestLevels(t *testing.T) {
	const header, perSecond = 44, sound.MinRate
	var file bytes.Buffer
	wav := sound.NewWAV(&file, perSecond, NewSource())
	want := []int16{peak, 0, -peak, 0, peak}
	for second, bits := range []byte{1, 0, 2, 3, 1} {
		wav.Write(int64(second)*int64(rate), 0, bits)
	}
	if err := wav.Close(int64(len(want)) * int64(rate)); err != nil || file.Len() != header+2*perSecond*len(want) {
		t.Fatalf("%d bytes, %v", file.Len(), err)
	}
	for second, level := range want {
		late := second*perSecond + perSecond*9/10
		if got := int16(binary.LittleEndian.Uint16(file.Bytes()[header+2*late:])); got != level {
			t.Errorf("second %d is at %d, want %d", second, got, level)
		}
	}
}
