package console

// The cycles of printing a character. All else that it does comes on top of costPutChar.
const (
	costOutput     = 216
	costPutChar    = 530
	costPutNothing = 207 // in a graphics mode
	costGlyph      = 659
	costWrap       = 295
	costTabSpace   = 224
	costRubOut     = 673

	costPosition     = 112
	costEscapeRow    = 283
	costEscapeColumn = 185
	costEscapeOption = 137

	costDrawCursor  = 2622
	costInvertByte  = 41
	costEraseCursor = 560
)

// The cycles of work on whole rows.
const (
	costClearText = 1000
	costEraseRow  = 748
	costEraseCell = 57
	costShiftRows = 185
	costMoveRow   = 1131
	costMoveCell  = 114

	costResetKeys   = 3730
	costListKey     = 4425
	costRefreshKeys = 42
	costSwitchKeys  = 60
	costKeyLine     = 2430
	costKeyColumn   = 1180 // for each character that a label has room for
)

// controlCost returns the cycles of a control code, without those of its work on rows.
// The machine looks the codes up one by one, so the later ones cost more.
func controlCost(c byte) int {
	switch c {
	case codeBell, codeBackspace, codeTab, CodeClear:
		return 392
	case codeLineFeed:
		return 585
	case codeHome:
		return 533
	case codeReturn:
		return 641
	case codeEscape:
		return 683
	case codeDown:
		return 1019
	}
	return 840
}

// escapeCost is controlCost for the character after an ESC.
func escapeCost(c byte) int {
	switch c {
	case 'j', 'E', 'K':
		return 180
	case 'J', 'l':
		return 370
	case 'L', 'M':
		return 600
	case 'Y', 'A':
		return 710
	case 'B', 'C', 'D':
		return 925
	case 'x', 'y':
		return 1100
	}
	return 1010
}
