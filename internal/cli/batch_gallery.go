package cli

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"msxbasic/internal/gallery"
	"msxbasic/internal/job"
	"msxbasic/internal/outfile"
)

// A galleryFile is --gallery. The zero value writes nothing.
type galleryFile struct {
	file    outfile.File
	page    *gallery.Page
	formats []string
}

func (b *batchRun) beginGallery() (galleryFile, error) {
	if !b.cmd.Gallery {
		return galleryFile{}, nil
	}
	name := "index.html"
	if shard := b.cmd.Shard; shard.Count > 1 {
		name = fmt.Sprintf("index-%d.html", shard.Index)
	}
	file, err := b.Outputs.Create(filepath.Join(b.cmd.Out, name))
	if err != nil {
		return galleryFile{}, err
	}
	page, err := gallery.New(file)
	return galleryFile{file, page, b.cmd.Format}, err
}

func (g galleryFile) add(o *outcome) error {
	if g.page == nil {
		return nil
	}
	entry := gallery.Entry{Title: cmp.Or(o.stem, string(o.Path)), Outcome: o.describe(), Failed: o.Exit != job.ExitOK, Listing: o.listing}
	if o.Exit != job.ExitBadInput {
		written := func(format string) string {
			if slices.Contains(g.formats, format) {
				return o.stem + "." + format
			}
			return ""
		}
		entry.Picture, entry.Sound = cmp.Or(written("gif"), written("png")), written("wav")
		for _, format := range g.formats {
			entry.Files = append(entry.Files, written(format))
		}
	}
	return g.page.Add(entry)
}

func (g galleryFile) close(summary string) error {
	if g.page == nil {
		return nil
	}
	if err := g.page.Close(summary); err != nil {
		return err
	}
	return g.file.Commit()
}
