// Package sysvar names the addresses of the work area, the top of memory where
// the BIOS and BASIC keep their state. The names are the ones that MSX
// documentation and programmers use.
package sysvar

// The screen.
const (
	LINL40 = 0xF3AE // width of SCREEN 0
	LINL32 = 0xF3AF // width of SCREEN 1
	LINLEN = 0xF3B0 // present width
	CRTCNT = 0xF3B1 // rows on the screen
	CLMLST = 0xF3B2 // first column without a comma zone after it
	TXTNAM = 0xF3B3 // BASE(0) to BASE(19) follow from here
	GRPCGP = 0xF3CB
	MLTCGP = 0xF3D5
	RG0SAV = 0xF3DF // copies of the video registers follow from here
	RG1SAV = 0xF3E0
	RG6SAV = 0xF3E5
	RG7SAV = 0xF3E6
	STATFL = 0xF3E7 // video status at the last interrupt
	FORCLR = 0xF3E9 // foreground colour
	BAKCLR = 0xF3EA // background colour
	BDRCLR = 0xF3EB // border colour
	CGPNT  = 0xF91F // slot and address of the font
	NAMBAS = 0xF922 // name table in use
	CGPBAS = 0xF924 // glyph table in use
	PATBAS = 0xF926 // sprite patterns in use
	ATRBAS = 0xF928 // sprite attributes in use
	SCRMOD = 0xFCAF // screen mode
	OLDSCR = 0xFCB0 // latest text mode
)

// The console and the line editor.
const (
	CSRY   = 0xF3DC // cursor row, from 1
	CSRX   = 0xF3DD // cursor column, from 1
	CNSDFG = 0xF3DE // nonzero while the function keys show
	TTYPOS = 0xF661 // column that POS, TAB and commas go by
	BUFMIN = 0xF55D // the comma before BUF
	BUF    = 0xF55E // the line last entered
	FNKSTR = 0xF87F // ten function-key texts of 16 bytes
	LINTTB = 0xFBB2 // per row: zero if it runs on into the next
	FSTPOS = 0xFBCA // where the line editor started
	CURSAV = 0xFBCC // the character under the cursor
	FNKSWI = 0xFBCD // which five function keys show
	LINWRK = 0xFC18 // a row on its way across the screen
	PATWRK = 0xFC40 // a glyph on its way to the screen
	GRPHED = 0xFCA6 // nonzero after a graphic-character prefix
	ESCCNT = 0xFCA7 // state of an escape sequence
	INSFLG = 0xFCA8 // nonzero in insert mode
	CSRSW  = 0xFCA9 // nonzero if the cursor shows while printing
	CSTYLE = 0xFCAA // nonzero for an underline cursor
)

// The printer.
const (
	LPTPOS = 0xF415 // column of the print head
	PRTFLG = 0xF416 // nonzero while output goes to the printer
	NTMSXP = 0xF417 // nonzero if the printer lacks MSX characters
	RAWPRT = 0xF418 // nonzero to send characters unchanged
)

// Drawing.
const (
	ATRBYT = 0xF3F2 // drawing colour
	ASPCT1 = 0xF40B // default aspect of a circle
	ASPCT2 = 0xF40D // its inverse
	MAXUPD = 0xF3EC // jump for a line's long axis
	MINUPD = 0xF3EF // jump for its short axis
	CLOC   = 0xF92A // video address of the present pixel
	CMASK  = 0xF92C // its bits there
	BDRATR = 0xFCB2 // border colour of PAINT
	GXPOS  = 0xFCB3 // latest point
	GRPACX = 0xFCB7 // point that STEP counts from
	GRPACY = 0xFCB9
	DRWFLG = 0xFCBB // pending B and N of DRAW
	DRWSCL = 0xFCBC // scale of DRAW
	DRWANG = 0xFCBD // angle of DRAW
)

// The keyboard and the controllers.
const (
	CLIKSW = 0xF3DB // nonzero if keys click
	TRGFLG = 0xF3E8 // triggers at the last scan
	SCNCNT = 0xF3F6 // frames to the next scan
	REPCNT = 0xF3F7 // scans to the next repeat
	PUTPNT = 0xF3F8 // where the next key goes
	GETPNT = 0xF3FA // where the next key comes from
	ENSTOP = 0xFBB0 // nonzero to allow a warm start from the keyboard
	BASROM = 0xFBB1 // nonzero to ignore CTRL+STOP
	CLIKFL = 0xFBD9 // nonzero once a scan has clicked
	OLDKEY = 0xFBDA // the matrix at the scan before
	NEWKEY = 0xFBE5 // the matrix at the last scan
	KEYBUF = 0xFBF0 // 40 bytes of typed keys
	INTFLG = 0xFC9B // 3 after CTRL+STOP, 4 after STOP
	PADY   = 0xFC9C // touch-pad position
	PADX   = 0xFC9D
	CAPST  = 0xFCAB // nonzero with CAPS on
	KANAST = 0xFCAC // dead key, or kana lock
	KANAMD = 0xFCAD // kana layout
)

// Time and traps.
const (
	JIFFY  = 0xFC9E // TIME
	INTVAL = 0xFCA0 // frames between INTERVAL traps
	INTCNT = 0xFCA2 // frames to the next one
	TRPTBL = 0xFC4C // per trap: its state and its line's address
	FNKFLG = 0xFBCE // per function key: nonzero if trapped
	ONGSBF = 0xFBD8 // number of traps ready to fire
)

// Music.
const (
	QUEUES = 0xF3F3 // address of QUETAB
	QUETAB = 0xF959 // per queue: put, get, put-back flag, size, address
	VOICAQ = 0xF975 // the voices' queues
	VOICBQ = 0xF9F5
	PRSCNT = 0xFB35 // strings of a PLAY that are finished
	VOICEN = 0xFB38 // voice being parsed
	QUEUEN = 0xFB3E // voice being played
	MUSICF = 0xFB3F // a bit per playing voice
	PLYCNT = 0xFB40 // PLAY statements waiting
	VCBA   = 0xFB41 // the voices' settings
	VCBB   = 0xFB66
	VCBC   = 0xFB8B
)

// The cassette and files.
const (
	CS1200 = 0xF3FC // timings at 1200 baud
	CS2400 = 0xF401 // timings at 2400 baud
	LOW    = 0xF406 // timings in use
	MAXFIL = 0xF85F // MAXFILES
	FILTAB = 0xF860 // address of the file table
	NULBUF = 0xF862 // buffer of file 0
	FILNAM = 0xF866 // name asked for
	FILNM2 = 0xF871 // name found
	SAVEND = 0xF87D // last address of BSAVE
	SAVENT = 0xFCBF // entry address of BSAVE and BLOAD
)

// The layout of memory.
const (
	BOTTOM = 0xFC48 // first byte of RAM
	TXTTAB = 0xF676 // program text
	VARTAB = 0xF6C2 // simple variables
	ARYTAB = 0xF6C4 // arrays
	STREND = 0xF6C6 // end of the arrays
	STKTOP = 0xF674 // top of the stack, and bottom of string space
	FRETOP = 0xF69B // highest free byte of string space
	MEMSIZ = 0xF672 // top of string space
	HIMEM  = 0xFC4A // first byte that BASIC leaves alone
)

// The interpreter.
const (
	USRTAB = 0xF39A // addresses of USR0 to USR9
	FRCNEW = 0xF3F5 // zero during CLOAD
	ENDPRG = 0xF40F // an empty program
	ERRFLG = 0xF414 // ERR
	CURLIN = 0xF41C // line being run, or FFFF
	KBFMIN = 0xF41E // the colon before KBUF
	KBUF   = 0xF41F // the tokens of a direct statement
	VALTYP = 0xF663 // type of the value in DAC
	TEMPPT = 0xF678 // next free temporary string
	TEMPST = 0xF67A // descriptors of temporary strings
	DSCTMP = 0xF698 // descriptor being built
	DATLIN = 0xF6A3 // line of the latest DATA
	AUTFLG = 0xF6AA // nonzero during AUTO
	AUTLIN = 0xF6AB // its next line
	AUTINC = 0xF6AD // its step
	SAVTXT = 0xF6AF // start of the statement being run
	SAVSTK = 0xF6B1 // stack pointer there
	ERRLIN = 0xF6B3 // ERL
	DOT    = 0xF6B5 // the line that a full stop stands for
	ERRTXT = 0xF6B7 // where RESUME goes
	ONELIN = 0xF6B9 // address of the error handler
	ONEFLG = 0xF6BB // nonzero inside it
	OLDLIN = 0xF6BE // line that CONT goes to
	OLDTXT = 0xF6C0 // where in it
	DATPTR = 0xF6C8 // where READ goes on
	DEFTBL = 0xF6CA // per letter: the type of its variables
	PRMPRV = 0xF74C // chain of function parameters
	TRCFLG = 0xF7C4 // nonzero after TRON
	FBUFFR = 0xF7C5 // a number as text
	DAC    = 0xF7F6 // the decimal accumulator
	ARG    = 0xF847 // the second operand
	RNDX   = 0xF857 // seed of RND
)

// Slots and hooks.
const (
	RDPRIM = 0xF380 // routines that switch slots
	HKEYI  = 0xFD9A // the first hook: any interrupt
	HTIMI  = 0xFD9F // a frame interrupt
	HCHPU  = 0xFDA4 // a character for the screen
)

// HooksEnd is the address just past the last hook.
const HooksEnd = 0xFFCA

// The other hooks that the BIOS calls.
const (
	HDSPC = 0xFDA9 // before the cursor is shown
	HERAC = 0xFDAE // and hidden
	HDSPF = 0xFDB3 // before the function keys are shown
	HERAF = 0xFDB8 // and hidden
	HTOTE = 0xFDBD // before a graphics mode is left
	HCHGE = 0xFDC2 // in CHGET
	HINIP = 0xFDC7 // before the font is loaded
	HKEYC = 0xFDCC // with the number of a key that has gone down
	HPINL = 0xFDDB // in PINLIN
	HQINL = 0xFDE0 // in QINLIN
	HINLI = 0xFDE5 // in INLIN
	HOUTD = 0xFEE4 // in OUTDO
	HLPTO = 0xFFB6 // in LPTOUT
)

// ShiftRow is the last scan of the matrix row whose lowest bit is clear while SHIFT is down.
const ShiftRow = NEWKEY + 6

// What the keyboard scan leaves in INTFLG.
const (
	SignalBreak = 3 // CTRL+STOP
	SignalPause = 4 // STOP
)
