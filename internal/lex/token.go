package lex

// The prefixes of numbers in a stored line. OperandSize tells how many bytes
// follow each; those of more than one byte are little-endian.
const (
	Octal       = 0x0B // written with &O
	Hex         = 0x0C // written with &H
	LinePointer = 0x0D // the address just before a line, left by a jump that has run
	LineNumber  = 0x0E
	Byte        = 0x0F // 10 to 255
	Digit0      = 0x11 // Digit0+n is the whole constant n, up to Digit9
	Digit9      = 0x1A
	Word        = 0x1C // 256 to 32767
	Single      = 0x1D
	Double      = 0x1F
)

// Function is the first byte of every two-byte token.
const Function = 0xFF

// The tokens that begin a statement. A $ in a keyword is spelled S here.
const (
	END = 0x81 + iota
	FOR
	NEXT
	DATA
	INPUT
	DIM
	READ
	LET
	GOTO
	RUN
	IF
	RESTORE
	GOSUB
	RETURN
	REM
	STOP
	PRINT
	CLEAR
	LIST
	NEW
	ON
	WAIT
	DEF
	POKE
	CONT
	CSAVE
	CLOAD
	OUT
	LPRINT
	LLIST
	CLS
	WIDTH
	ELSE
	TRON
	TROFF
	SWAP
	ERASE
	ERROR
	RESUME
	DELETE
	AUTO
	RENUM
	DEFSTR
	DEFINT
	DEFSNG
	DEFDBL
	LINE
	OPEN
	FIELD
	GET
	PUT
	CLOSE
	LOAD
	MERGE
	FILES
	LSET
	RSET
	SAVE
	LFILES
	CIRCLE
	COLOR
	DRAW
	PAINT
	BEEP
	PLAY
	PSET
	PRESET
	SOUND
	SCREEN
	VPOKE
	SPRITE
	VDP
	BASE
	CALL
	TIME
	KEY
	MAX
	MOTOR
	BLOAD
	BSAVE
	DSKOS
	SET
	NAME
	KILL
	IPL
	COPY
	CMD
	LOCATE
)

// The tokens that appear inside a statement. TAB and SPC include their
// opening parenthesis.
const (
	TO = 0xD9 + iota
	THEN
	TAB
	STEP
	USR
	FN
	SPC
	NOT
	ERL
	ERR
	STRINGS
	USING
	INSTR
	Apostrophe
	VARPTR
	CSRLIN
	ATTRS
	DSKIS
	OFF
	INKEYS
	POINT
)

// The binary operators.
const (
	Greater = 0xEE + iota
	Equal
	Less
	Plus
	Minus
	Times
	Divide
	Power
	AND
	OR
	XOR
	EQV
	IMP
	MOD
	IntDivide
)

// The two-byte tokens, with Function as their high byte.
const (
	LEFTS = 0xFF81 + iota
	RIGHTS
	MIDS
	SGN
	INT
	ABS
	SQR
	RND
	SIN
	LOG
	EXP
	COS
	TAN
	ATN
	FRE
	INP
	POS
	LEN
	STRS
	VAL
	ASC
	CHRS
	PEEK
	VPEEK
	SPACES
	OCTS
	HEXS
	LPOS
	BINS
	CINT
	CSNG
	CDBL
	FIX
	STICK
	STRIG
	PDL
	PAD
	DSKF
	FPOS
	CVI
	CVS
	CVD
	EOF
	LOC
	LOF
	MKIS
	MKSS
	MKDS
)
