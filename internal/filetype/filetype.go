// Package filetype names the files that are given to this program by mistake, so that a refusal can say what they are.
package filetype

import (
	"errors"
	"strings"
)

// HeadSize is how much of a file's beginning Foreign needs.
const HeadSize = 512

// What to do with each family of files.
const (
	toWAV   = "; convert it to WAV first, as with: ffmpeg -i FILE tape.wav"
	toPNG   = "; pictures are compared as PNG"
	toText  = "; save the listing in it as plain text"
	unpack  = "; unpack it first"
	fromLFS = "; fetch the file itself with: git lfs pull"
	disk    = "a disk image; copy the files out of it first, as with: mcopy -i FILE '::*' ."
)

// A signature is the bytes that a kind of file has at an offset. In mark, ? is any byte.
type signature struct {
	offset     int
	mark, name string
}

var signatures = [...]signature{
	{0, "version https://git-lfs.", "a Git LFS pointer" + fromLFS},

	{0, "fLaC\x00", "FLAC audio" + toWAV},
	{0, "OggS\x00", "Ogg audio" + toWAV},
	{0, "ID3?\x00", "MP3 audio" + toWAV},
	{0, "RF64????WAVE", "RF64 audio" + toWAV},
	{0, "BW64????WAVE", "BW64 audio" + toWAV},
	{0, "RIFX????WAVE", "big-endian WAV audio" + toWAV},
	{0, "riff\x2e\x91\xcf\x11", "Wave64 audio" + toWAV},
	{0, "FORM????AIF", "AIFF audio" + toWAV},
	{0, "caff\x00\x01", "CAF audio" + toWAV},
	{0, ".snd\x00", "Sun audio" + toWAV},
	{0, "\x00???ftyp", "MP4 audio or video" + toWAV},
	{0, "\x1a\x45\xdf\xa3", "WebM audio or video" + toWAV},
	{0, "Compressed Square Wave\x1a", "a CSW recording; convert it to WAV first"},

	{0, "\x89PNG\r\n", "a PNG picture"},
	{0, "GIF8?a", "a GIF picture" + toPNG},
	{0, "\xff\xd8\xff", "a JPEG picture" + toPNG},
	{0, "RIFF????WEBP", "a WebP picture" + toPNG},
	{0, "BM????\x00\x00\x00\x00??\x00\x00", "a BMP picture" + toPNG},

	{0, "%PDF-", "a PDF document" + toText},
	{0, "{\\rtf", "an RTF document" + toText},
	{0, "\xd0\xcf\x11\xe0", "an Office document" + toText},
	{0, "<!DOCTYPE html", "a web page" + toText},
	{0, "<!doctype html", "a web page" + toText},
	{0, "<html", "a web page" + toText},

	{0, "PK\x03\x04", "a ZIP archive" + unpack},
	{0, "\x1f\x8b\x08", "a gzip file" + unpack},
	{0, "7z\xbc\xaf\x27\x1c", "a 7-Zip archive" + unpack},
	{0, "Rar!\x1a\x07", "a RAR archive" + unpack},
	{0, "\xfd7zXZ\x00", "an xz file" + unpack},
	{0, "BZh?1AY&SY", "a bzip2 file" + unpack},
	{0, "\x28\xb5\x2f\xfd", "a Zstandard file" + unpack},
	{2, "-lh?-???\x00", "an LHA archive" + unpack},
	{257, "ustar\x00", "a tar archive" + unpack},
	{257, "ustar  \x00", "a tar archive" + unpack},

	// A boot sector jumps over a name and its geometry: sectors of 512 bytes, one of them reserved.
	{0, "\xeb??????????\x00\x02?\x01\x00", disk},
	{0, "\xe9??????????\x00\x02?\x01\x00", disk},
	{0, "AB????????\x00\x00\x00\x00\x00\x00", "the ROM of a cartridge"},
}

// Foreign returns an error that says what a file is and what to do with it, such as
// "AIFF audio; convert it ...", or nil if its beginning is none that is known here.
func Foreign(head []byte) error {
	for _, s := range signatures {
		if s.matches(head) {
			return errors.New(s.name)
		}
	}
	return nil
}

func (s signature) matches(head []byte) bool {
	if len(head) < s.offset+len(s.mark) {
		return false
	}
	for i := range len(s.mark) {
		if s.mark[i] != '?' && s.mark[i] != head[s.offset+i] {
			return false
		}
	}
	return true
}

// BareMP3 is Foreign for an MP3 without a tag. Its mark is so short that other files may begin with it.
func BareMP3(head []byte) error {
	if len(head) > 2 && head[0] == 0xFF && strings.IndexByte("\xfb\xfa\xf3\xf2\xe3\xe2", head[1]) >= 0 {
		return errors.New("MP3 audio" + toWAV)
	}
	return nil
}
