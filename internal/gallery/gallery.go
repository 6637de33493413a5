// Package gallery writes a static web page of programs with their pictures and
// listings, one program at a time.
package gallery

import (
	"bufio"
	_ "embed" // for the page's template
	"html/template"
	"io"
	"net/url"
	"path/filepath"
	"strings"
	"unicode/utf8"
)

//go:embed page.html
var source string

// An Entry is one program. Files are named relative to the page, and are empty if there are none.
type Entry struct {
	Title   string
	Picture string
	Sound   string
	Files   []string // to link to
	Outcome string
	Failed  bool
	Listing string
}

// A Page is a gallery being written.
type Page struct {
	out   *bufio.Writer
	parts *template.Template
}

// New starts a page.
func New(w io.Writer) (*Page, error) {
	parts, err := template.New("page").Funcs(template.FuncMap{"link": link, "extension": filepath.Ext}).Parse(source)
	if err != nil {
		return nil, err
	}
	p := &Page{out: bufio.NewWriter(w), parts: parts}
	return p, parts.ExecuteTemplate(p.out, "head", nil)
}

// Add writes one program's card.
func (p *Page) Add(e Entry) error {
	for _, text := range []*string{&e.Title, &e.Outcome, &e.Listing} { // a file's name may be in any encoding
		*text = strings.ToValidUTF8(*text, string(utf8.RuneError))
	}
	return p.parts.ExecuteTemplate(p.out, "entry", e)
}

// Close ends the page with a summary.
func (p *Page) Close(summary string) error {
	if err := p.parts.ExecuteTemplate(p.out, "foot", summary); err != nil {
		return err
	}
	return p.out.Flush()
}

// link turns a file's path into a relative URL, in which # ? % and : are only characters.
func link(path string) string {
	return (&url.URL{Path: filepath.ToSlash(path)}).String()
}
