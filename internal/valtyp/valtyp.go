// Package valtyp names the types of Microsoft BASIC's values.
package valtyp

// A Kind is a type. Its number is the one that the machine keeps in VALTYP: the size of its values.
type Kind uint8

// The kinds.
const (
	Integer Kind = 2
	String  Kind = 3
	Single  Kind = 4
	Double  Kind = 8
)
