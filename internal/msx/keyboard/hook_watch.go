package keyboard

import (
	"msxbasic/internal/msx/board"
	"msxbasic/internal/psg"
	"msxbasic/internal/vram"
)

// hookPatience is how long a hook may leave the screen and the sound alone, and still be waited for.
const hookPatience = 10 * board.Hz

// A hookWatch is what the screen and the sound were like, a while ago.
type hookWatch struct {
	until int64
	video *[vram.Size]byte
	sound [psg.PortA]byte
}

// hookIsBusy reports whether a hook on the frame interrupt is still drawing or
// playing. While it is, a wait for a key that will never come is worth watching.
func (k *Keyboard) hookIsBusy() bool {
	w := &k.hookWork
	switch {
	case !k.Hooked():
		return false
	case k.Now < w.until:
		return true
	case w.video == nil:
		w.video = new([vram.Size]byte)
	case *w.video == k.VDP.Mem && w.sound == k.music.SoundRegisters():
		return false
	}
	*w.video, w.sound, w.until = k.VDP.Mem, k.music.SoundRegisters(), k.Now+hookPatience
	return true
}
