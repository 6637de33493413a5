package media

import (
	"fmt"
	"io"

	"msxbasic/internal/cas"
)

// listen reads audio, and tells from the signal which machine made it.
func (in *Input) listen(r io.Reader) error {
	formats := in.formats()
	listeners := make([]func(*cas.Signal) cas.Listener, len(formats))
	for i, format := range formats {
		listeners[i] = format.Listen
	}
	heard, by, err := cas.Listen(r, in.Chosen, listeners...)
	if err != nil {
		return err
	}
	if err := in.takeTapeOf(formats[by]); err != nil {
		return err
	}
	in.Format.Mend(&heard, in.warnf)
	in.Form, in.recording, in.lossy = WAV, heard, true
	return nil
}

// noteNoise gives each file of a recording its time, and the first dropout inside it.
func noteNoise(files []*File, heard cas.Recording) {
	dropouts := heard.Dropouts
	for _, f := range files {
		if f.At = heard.Starts[f.First]; f.Damage != nil {
			f.Damage = fmt.Errorf("%w; it begins at %s", f.Damage, cas.Counter(f.At))
		}
		inside := 0
		for inside < len(dropouts) && dropouts[inside].Block < f.First+len(f.Blocks) {
			inside++
		}
		if inside > 0 {
			f.Damage, dropouts = dropouts[0], dropouts[inside:]
		}
	}
}
