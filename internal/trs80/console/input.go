package console

import (
	"msxbasic/internal/trs80/keyboard"
	"msxbasic/internal/trs80/sysvar"
)

// MaxLine is the most characters that BASIC lets a line be typed with.
const MaxLine = 240

const (
	costInputKey = 130
	tabStop      = 8
)

// ReadLine has a line typed with the cursor on, and returns it. What does not fit in
// the room is not taken. It reports false if BREAK has ended it, and not ENTER.
func (con *Console) ReadLine(room int) (line []byte, ok bool) {
	con.echo(codeCursorOn)
	for {
		con.Spend(costInputKey)
		switch key := con.keyboard.Wait(); {
		case key == keyboard.Enter || key == keyboard.Break:
			con.echo('\r')
			con.echo(codeCursorOff)
			return line, key == keyboard.Enter
		case key == keyboard.Clear:
			con.ClearScreen()
			line = line[:0]
		case key == keyboard.Left:
			line = con.rubOut(line, 1)
		case key == keyboard.ShiftLeft:
			line = con.rubOut(line, len(line))
		case key == keyboard.ShiftRight:
			con.echo(codeWide)
		case key == keyboard.Right:
			for range tabStop - con.column()%tabStop {
				line = con.take(line, ' ', room)
			}
		case key >= ' ' || key == keyboard.Down:
			line = con.take(line, key, room)
		}
	}
}

// echo leaves TTYPOS as it is.
func (con *Console) echo(c byte) { con.Send(sysvar.VideoBlock, c) }

func (con *Console) take(line []byte, c byte, room int) []byte {
	if len(line) >= room {
		return line
	}
	con.echo(c)
	return append(line, c)
}

// rubOut takes back some characters, but never a line feed.
func (con *Console) rubOut(line []byte, count int) []byte {
	for ; count > 0 && len(line) > 0 && line[len(line)-1] != keyboard.Down; count-- {
		con.echo(codeRubOut)
		line = line[:len(line)-1]
	}
	return line
}
