package cli

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"msxbasic/internal/job"
	"msxbasic/internal/sound"
	"msxbasic/internal/system"
)

type runCmd struct {
	Program string   `arg:"" optional:"" help:"A listing, a tokenized file, a tape or tape audio; - is standard input."`
	Lines   []string `name:"line" short:"e" sep:"none" placeholder:"LINE" help:"A line of the program; may be repeated. Numbered lines are merged into PROGRAM."`

	Settings runSettings `embed:""`
	Keys     string      `placeholder:"FILE" help:"Play a key script."`
	Tape     string      `placeholder:"FILE" help:"Put a tape, as an image or as audio, in the recorder."`
	Trace    bool        `help:"Print each statement's line, time and text on standard error."`
	Files    runFiles    `embed:""`
}

// runFiles are the flags that name outputs.
type runFiles struct {
	PNG     string `group:"Outputs" placeholder:"FILE" help:"The screen as the program left it."`
	GIF     string `group:"Outputs" placeholder:"FILE" help:"The screen throughout the run."`
	WAV     string `group:"Outputs" placeholder:"FILE" help:"The sound."`
	VGM     string `group:"Outputs" placeholder:"FILE" help:"Each write to the sound chip, with its time."`
	VRAM    string `group:"Outputs" placeholder:"FILE" help:"Video memory, as render reads it."`
	Text    string `group:"Outputs" placeholder:"FILE" help:"The text screen, as Unicode."`
	Printer string `group:"Outputs" placeholder:"FILE" help:"The bytes sent to the printer."`
	Record  string `group:"Outputs" placeholder:"FILE" help:"What the program saves on tape: audio if FILE ends in .wav, a TSX image for .tsx, else a CAS image."`
	Report  string `group:"Outputs" placeholder:"FILE" help:"How and when the run stopped, as JSON."`
	Profile string `group:"Outputs" placeholder:"FILE" help:"The hits and the simulated time of each line."`
}

// runSettings are the flags that run and batch share.
type runSettings struct {
	Source    sourceFlags  `embed:""`
	Font      string       `placeholder:"FILE" help:"Take the font from 2048 bytes, or from your own BIOS image."`
	Time      duration     `placeholder:"D" help:"Simulated time to run for, such as 12.5s or 24h. Without it, a run fails after 12h, or after 2m of a GIF or WAV at real speed."`
	Picture   pictureFlags `embed:"" group:"Pictures and sound"`
	Speed     speed        `group:"Pictures and sound" placeholder:"N" xor:"pace" help:"Make the GIF a time-lapse, N times as fast as the machine."`
	GIFLength duration     `group:"Pictures and sound" placeholder:"D" xor:"pace" help:"Fit the whole drawing into a GIF of this length, which then holds its last frame."`
	Rate      sampleRate   `group:"Pictures and sound" placeholder:"HZ" default:"44100" help:"The sample rate of the WAV; ${default} by default."`
}

// Help is called by kong.
func (*runCmd) Help() string {
	return `What the program prints goes to standard output, unless an output named - takes its place. Piped standard input answers INPUT. With no program, standard input is typed at the prompt, until it ends (Ctrl-D).

Examples:

  msxbasic run art.bas --png art.png --scale 3
  msxbasic run art.bas --gif art.gif --gif-length 8s
  msxbasic run game.bas --keys game.keys --time 30s --gif game.gif
  msxbasic run tune.bas --wav tune.wav
  msxbasic run -e 'PRINT SQR(2)'`
}

// Run is called by kong.
func (c *runCmd) Run(h *shell) error {
	if c.Files.GIF == "" && (c.Settings.Speed != 0 || c.Settings.GIFLength != 0) {
		return errors.New("--speed and --gif-length need --gif")
	}
	font, err := h.ReadFont(c.Settings.Font)
	if err != nil {
		return err
	}
	r, err := job.Perform(h.Host, job.Spec{
		Program: c.Program, Lines: c.Lines, Keys: c.Keys, Tape: c.Tape, Trace: c.Trace,
		Settings: c.Settings.with(font), Files: job.Files(c.Files),
	})
	if err != nil {
		return err
	}
	h.explainStop(r)
	return r.Exit
}

// with returns the settings of a job, given the font that --font names.
func (s *runSettings) with(font *system.Font) job.Settings {
	return job.Settings{
		Source: s.Source.options(), FontFile: s.Font, Font: font,
		Time: time.Duration(s.Time), Style: s.Picture.style(), Speed: float64(s.Speed), GIFLength: time.Duration(s.GIFLength), Rate: int(s.Rate),
	}
}

// explainStop says on standard error why a run stopped, unless it just came to its end.
func (h *shell) explainStop(r job.Report) {
	switch {
	case r.Exit == job.ExitInterrupted:
		h.Sayf("Interrupted after %s of simulated time", job.ClockText(r.Seconds))
	case r.Exit == job.ExitTimeLimit:
		h.Sayf("Stopped at the default limit of %s of simulated time; --time sets another", job.ClockText(r.Seconds))
	case r.Error != nil:
		h.Sayf("%s", r.Error)
		if r.Error.Source != "" && !strings.Contains(r.Error.Message, "\n") { // not under a picture of the screen
			h.Sayf("  %s", r.Error.Source)
		}
		if r.Error.Hint != "" {
			h.Sayf("hint: %s", r.Error.Hint)
		}
	case r.Stop == system.StopBreak && !r.Halted:
		h.Sayf("Break in %d", r.Line)
	}
}

// A duration is a length of simulated time. It is zero only if its flag is absent.
type duration time.Duration

// UnmarshalText is called by kong.
func (d *duration) UnmarshalText(text []byte) error {
	parsed, err := time.ParseDuration(string(text))
	if err != nil || parsed <= 0 {
		return fmt.Errorf("want a time above zero with its unit, such as 500ms, 12.5s, 10m or 24h, not %q", text)
	}
	*d = duration(parsed)
	return nil
}

// speed is how many times faster than the machine a GIF plays. It is zero only if its flag is absent.
type speed float64

// UnmarshalText is called by kong.
func (s *speed) UnmarshalText(text []byte) error {
	const slowest, fastest = 0.01, 1_000_000
	if n, err := strconv.ParseFloat(string(text), 64); err == nil && n >= slowest && n <= fastest {
		*s = speed(n)
		return nil
	}
	return fmt.Errorf("want a number from %v to %v, not %q", slowest, fastest, text)
}

type sampleRate int

// Validate is called by kong.
func (r sampleRate) Validate() error {
	if r < sound.MinRate || r > sound.MaxRate {
		return fmt.Errorf("must be from %d to %d, not %d", sound.MinRate, sound.MaxRate, r)
	}
	return nil
}
