package console

import (
	"fmt"

	"msxbasic/internal/msx/board"
	"msxbasic/internal/msx/sysvar"
	"msxbasic/internal/msx/video"
)

// The function keys.
const (
	FunctionKeys    = 10
	FunctionKeySize = 16 // bytes for each text, with the zero that ends it

	keysShown = FunctionKeys / 2
)

// KeyLineOn is what CNSDFG holds while the function keys show.
const KeyLineOn = 0xFF

// KeyText returns the bytes of the work area that hold the text of a function key, counted from 0.
func (con *Console) KeyText(key int) []byte {
	return con.Mem[sysvar.FNKSTR+key*FunctionKeySize:][:FunctionKeySize]
}

// ResetKeyTexts is INIFNK: it gives the function keys their first texts, and leaves the screen alone.
func (con *Console) ResetKeyTexts() {
	con.Spend(costResetKeys)
	for key, text := range [FunctionKeys]string{
		"color ", "auto ", "goto ", "list ", "run\r",
		fmt.Sprintf("color %d,%d,%d\r", board.Foreground, con.Profile.Background, con.Profile.Border),
		`cload"`, "cont\r", con.Profile.LastKeys[0], con.Profile.LastKeys[1],
	} {
		clear(con.KeyText(key))
		copy(con.KeyText(key), text)
	}
}

// ListKey prints a key's line of KEY LIST: all its bytes, with spaces for control codes.
func (con *Console) ListKey(key int) {
	con.Spend(costListKey)
	for _, stored := range con.KeyText(key) {
		switch c, kind := con.ConvertChar(stored); {
		case kind == board.CharPrefix:
		case kind == board.CharGraphic:
			con.OutputText([]byte{board.GraphicPrefix, stored})
		case isPrintable(c):
			con.Output(c)
		default:
			con.Output(' ')
		}
	}
	con.OutputText([]byte{codeReturn, codeLineFeed})
}

// HideKeys is ERAFNK: it gives the bottom row back to the text, and blanks it.
func (con *Console) HideKeys() {
	if con.HookSkips(sysvar.HERAF) {
		return
	}
	con.Spend(costSwitchKeys)
	con.Mem[sysvar.CNSDFG] = 0
	if con.InTextMode() {
		con.eraseRow(con.Mem[sysvar.CRTCNT])
	}
}

// RefreshKeys is FNKSB: it redraws the function-key line if that is on.
func (con *Console) RefreshKeys() {
	con.Spend(costRefreshKeys)
	if con.Mem[sysvar.CNSDFG] != 0 {
		con.ShowKeys()
	}
}

// ShowKeys is DSPFNK: it shows five function keys on the bottom row, the second five while SHIFT is down.
func (con *Console) ShowKeys() {
	if con.HookSkips(sysvar.HDSPF) {
		return
	}
	con.Spend(costSwitchKeys)
	con.Mem[sysvar.CNSDFG] = KeyLineOn
	if !con.InTextMode() {
		return
	}
	if con.Mem[sysvar.CSRY] == con.Mem[sysvar.CRTCNT] {
		con.Output(codeLineFeed)
	}
	con.Mem[sysvar.FNKSWI] = con.Mem[sysvar.ShiftRow] & 1
	first := 0
	if con.Mem[sysvar.FNKSWI] == 0 {
		first = keysShown
	}

	var line [256]byte
	for i := range line {
		line[i] = ' '
	}
	width := int(con.Mem[sysvar.LINLEN])
	size := max(0, width-(keysShown-1)) / keysShown
	for i := range keysShown {
		con.labelKey(first+i, line[i*(size+1):][:size])
	}
	copy(con.Mem[sysvar.LINWRK:][:video.WideColumns], line[:])
	con.video.Write(con.CellAddress(cell{1, con.Mem[sysvar.CRTCNT]}), line[:width])
	con.Spend(costKeyLine + costKeyColumn*size + video.CostCopyByte*width)
}

// labelKey puts the start of a key's text into a blank label. The zero at the end of the text does not stop it.
func (con *Console) labelKey(key int, label []byte) {
	text := con.Mem[sysvar.FNKSTR+key*FunctionKeySize:]
	for i := 0; i < len(label); text = text[1:] {
		c, kind := con.ConvertChar(text[0])
		if kind == board.CharPrefix {
			continue
		}
		if kind == board.CharGraphic || c >= ' ' {
			label[i] = c
		}
		i++
	}
}
