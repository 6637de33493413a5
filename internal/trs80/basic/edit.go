package basic

var editFamily = family{}

// offerEdit has the editor take up a line after the next READY.
func (*BASIC) offerEdit(uint16) {}
