package lex

// A Charset maps the 256 characters of one kind of MSX to Unicode and back.
// It is immutable.
type Charset struct {
	name string
}

// The character sets. British machines have the international one.
var (
	International = &Charset{name: "international"}
	Japanese      = &Charset{name: "Japanese"}
	Korean        = &Charset{name: "Korean"}
)

// String returns the name of the set, for messages.
func (c *Charset) String() string { return c.name }
