// Package sysvar names the TRS-80's memory map and the work area of Level II BASIC.
// Where Microsoft's other BASICs have the same variable, it has their name.
package sysvar

// The memory map.
const (
	ROMEnd   = 0x3000
	Printer  = 0x37E8
	Keyboard = 0x3800
	Video    = 0x3C00
	RAM      = 0x4000
)

// BreakHook is called, with the code of the key, when BREAK is pressed.
const BreakHook = 0x400C

// The control blocks of the devices. Each begins with what its device can do, and the address of its driver.
const (
	KeyboardBlock = 0x4015
	VideoBlock    = 0x401D
	PrinterBlock  = 0x4025

	Cursor       = VideoBlock + 3 // the address of its cell
	Covered      = VideoBlock + 5 // the character under it, or 0 while it is off
	PageLength   = PrinterBlock + 3
	LinesPrinted = PrinterBlock + 4
)

// The drivers in ROM.
const (
	KeyboardDriver = 0x03E3
	VideoDriver    = 0x0458
	PrinterDriver  = 0x058D
)

// What the drivers remember.
const (
	KeysSeen  = 0x4036 // seven rows, as the keyboard was last read
	PortImage = 0x403D // what was last sent to port 255
)

// Input and output.
const (
	USRTAB  = 0x408E // the address that USR calls
	LastKey = 0x4099 // which waits for INKEY$
	LPTPOS  = 0x409B // the printer's column
	PRTFLG  = 0x409C // where output goes
	LINLEN  = 0x409D
	CLMLST  = 0x409E // the column from which a comma starts a new line
	TTYPOS  = 0x40A6 // the cursor's column
	BUFPTR  = 0x40A7 // the address of BUF
	RNDX    = 0x40AA // three bytes
)

// The values of PRTFLG.
const (
	ToScreen  = 0
	ToPrinter = 1
	ToTape    = 0x80
)

// The interpreter's own variables, which run.WorkArea describes.
const (
	ERRFLG = 0x409A
	STKTOP = 0x40A0
	CURLIN = 0x40A2
	TXTTAB = 0x40A4
	VALTYP = 0x40AF
	MEMSIZ = 0x40B1
	TEMPPT = 0x40B3
	TEMPST = 0x40B5
	FRETOP = 0x40D6
	DATLIN = 0x40DA
	AUTFLG = 0x40E1
	AUTLIN = 0x40E2
	AUTINC = 0x40E4
	SAVTXT = 0x40E6
	SAVSTK = 0x40E8
	ERRLIN = 0x40EA
	DOT    = 0x40EC
	ERRTXT = 0x40EE
	ONELIN = 0x40F0
	ONEFLG = 0x40F2
	OLDLIN = 0x40F5
	OLDTXT = 0x40F7
	VARTAB = 0x40F9
	ARYTAB = 0x40FB
	STREND = 0x40FD
	DATPTR = 0x40FF
	DEFTBL = 0x4101
	TRCFLG = 0x411B
	DAC    = 0x411D // a double; a single or an integer is in its upper half
	KBUF   = 0x41E6
	BUF    = 0x41E8
	BUFEnd = 0x42E8
)
