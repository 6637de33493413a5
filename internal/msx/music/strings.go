package music

// Between its turns, a voice's buffer keeps what PLAY has yet to read for it: the
// rest of a string, and on a small stack the rest of each string whose X led there.
const (
	voiceString       = 2 // a length and an address
	voiceStackPointer = 5
	voiceStackBottom  = 33 // the stack grows down from here

	stackedStringSize = 4
)

// MaxNesting is how many unfinished strings a voice's stack can hold.
const MaxNesting = 2

// romBlank is the address of the space that PLAY reads in place of an empty string.
const romBlank = 0x73E4

// An Excerpt is a part of a string, where it lies in memory.
type Excerpt struct {
	Addr   uint16
	Length byte
}

// BeginString gives the voice a new string to read.
func (v Voice) BeginString(s Excerpt) {
	if s.Length == 0 {
		s = Excerpt{romBlank, 1}
	}
	v.SetUnread(0, s)
	v.SetNesting(0)
}

// Nesting returns the number of strings on the voice's stack.
func (v Voice) Nesting() int {
	used := v.Buffer() + voiceStackBottom - v.player.Word(v.Buffer()+voiceStackPointer)
	return min(int(used/stackedStringSize), MaxNesting)
}

// SetNesting sets the number of strings on the voice's stack.
func (v Voice) SetNesting(n int) {
	v.player.SetWord(v.Buffer()+voiceStackPointer, v.Buffer()+voiceStackBottom-uint16(n)*stackedStringSize)
}

// Unread returns the rest of the present string for level 0, and from level 1
// on the strings on the stack, the outermost first.
func (v Voice) Unread(level int) Excerpt {
	at := v.unreadAt(level)
	return Excerpt{Addr: v.player.Word(at + 1), Length: v.player.Mem[at]}
}

// SetUnread stores what Unread returns.
func (v Voice) SetUnread(level int, s Excerpt) {
	at := v.unreadAt(level)
	v.player.Mem[at] = s.Length
	v.player.SetWord(at+1, s.Addr)
}

func (v Voice) unreadAt(level int) uint16 {
	if level == 0 {
		return v.Buffer() + voiceString
	}
	return v.Buffer() + voiceStackBottom - uint16(level)*stackedStringSize
}
