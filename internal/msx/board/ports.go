package board

// The ports of the chips.
const (
	PortPrinterStatus = 0x90 // and the strobe, when written
	PortPrinterData   = 0x91
	PortVideoData     = 0x98
	PortVideoControl  = 0x99
	PortSoundSelect   = 0xA0
	PortSoundWrite    = 0xA1
	PortSoundRead     = 0xA2
	PortSlots         = 0xA8
	PortKeyColumns    = 0xA9
	PortKeyRow        = 0xAA
	PortPPIControl    = 0xAB
)
