package vram

// The cycles that drawing takes on the machine, from least-squares fits to timed statements.
const (
	costLocate       = 346  // finding a point's pixel
	costSetBit       = 50   // setting a pixel of SCREEN 2, on top of one of:
	costKeepColors   = 854  // changing a byte's pattern
	costChangeColors = 1187 // changing its colours too
	costSetBlock     = 647  // setting a pixel of SCREEN 3

	costRun          = 429
	costRunHeadPixel = 42 // a pixel before the first whole byte
	costRunByte      = 469
	costRunBlock     = 283

	costLine       = 868
	costLineStep   = 397 // along the longer axis
	costLineTurn   = 270 // along the shorter
	costFillBoxRow = 237

	costCircleStep      = 7199 // eight points, drawn or not
	costCircleInward    = 149
	costCircleSquash    = 932
	costCircleSecondEnd = 88 // comparing a point with the later end of the arc
	costCirclePoint     = 502
	costCircleSpoke     = 1533

	costScanRight      = 637
	costScanRightPixel = 961
	costScanLeftPixel  = 998
	costScanBlock      = 788
	costPaintSpan      = 1939
	costPaintFound     = 1377
	costPaintPush      = 36
	costPaintBack      = 40 // a pixel of the way back along an overhang
)

// modeCosts are the costs that differ between the two graphics modes.
type modeCosts struct {
	read       int // the colour of a pixel
	skipPixel  int // a border pixel that PAINT passes over
	glyphRow   int
	glyphPixel int // set or not
}

var (
	bitmapCosts = modeCosts{read: 610, skipPixel: 996, glyphRow: 573, glyphPixel: 312}
	blockCosts  = modeCosts{read: 446, skipPixel: 835, glyphRow: 465, glyphPixel: 368}
)

func (c *Canvas) costs() *modeCosts {
	if c.Multicolor {
		return &blockCosts
	}
	return &bitmapCosts
}
