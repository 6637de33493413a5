package job

import (
	"bytes"
	"strings"
	"testing"

	"msxbasic/internal/catalog"
	"msxbasic/internal/host"
	"msxbasic/internal/system"
)

// terminalConsole returns a console whose two output streams share one screen.
func terminalConsole(t *testing.T) (*console, *bytes.Buffer) {
	t.Helper()
	screen := new(bytes.Buffer)
	h := host.New(t.Context(), nil, screen, screen)
	return &console{Host: h, model: catalog.Named(""), out: h.Outputs.Stdout(), onTerminal: true}, screen
}

func (c *console) print(t *testing.T, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if n, err := c.Write([]byte(text)); n != len(text) || err != nil {
			t.Fatalf("wrote %d of %q: %v", n, text, err)
		}
	}
}

func TestTerminalShowsATypedLineOnce(t *testing.T) {
	c, screen := terminalConsole(t)
	c.noteEcho([]byte("RUN\n"))
	c.print(t, "R", "UN", "\nRUN\n")
	c.noteEcho([]byte("unechoed\n"))
	c.print(t, "Ok", "u")
	c.endLine()
	if got, want := screen.String(), "RUN\nOku\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTraceAndTranscriptKeepTheirOrder(t *testing.T) {
	c, screen := terminalConsole(t)
	c.trace(system.Step{Line: 1, Tokens: []byte{0x91}})
	c.print(t, "text")
	c.trace(system.Step{Line: 2, Tokens: []byte{0x81}})
	c.endLine()
	if got, want := screen.String(), "    1    0.000000  PRINT\ntext\n    2    0.000000  END\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestGraphicCharacterSurvivesAFullBuffer(t *testing.T) {
	c, screen := terminalConsole(t)
	c.print(t, strings.Repeat(" ", consoleBuffer-1), "\x01", "A\n")
	c.endLine()
	if got := strings.TrimSpace(screen.String()); got != "☺" {
		t.Errorf("got %q, want the first graphic character", got)
	}
}
