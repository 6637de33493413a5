package board

// The screen modes, as SCREEN numbers them.
const (
	ModeText40 = iota
	ModeText32
	ModeGraphics
	ModeMulticolor
)
