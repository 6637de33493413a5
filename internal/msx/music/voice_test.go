package music

import (
	"testing"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/system"
)

func TestMusicQueueHolds127Bytes(t *testing.T) {
	p := New(board.New(board.Profiles[0], system.Config{}))
	v, held := p.Voice(2), 0
	for v.Put(byte(held)) {
		held++
	}
	if held != 127 || v.Room() != 0 || v.get() != 0 || v.Room() != 1 {
		t.Errorf("the queue took %d bytes, and has room for %d after giving one", held, v.Room())
	}
}
