package cli

import (
	"fmt"

	"msxbasic/internal/render"
)

// pictureFlags say how a screen becomes a picture.
type pictureFlags struct {
	Scale  scale `default:"1" placeholder:"N" help:"Magnify pictures N times, up to 16."`
	Border bool  `help:"Include the border, which makes pictures a quarter wider and taller."`
}

func (f pictureFlags) style() render.Style {
	return render.Style{Scale: int(f.Scale), Border: f.Border}
}

type scale int

// Validate is called by kong.
func (s scale) Validate() error {
	if s < 1 || s > render.MaxScale {
		return fmt.Errorf("must be from 1 to %d, not %d", render.MaxScale, s)
	}
	return nil
}
