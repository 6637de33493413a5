package gallery

import (
	"errors"
	"strings"
	"testing"
)

func TestTextAndNamesAreEscaped(t *testing.T) {
	const markup = `"><script>`
	var out strings.Builder
	page, err := New(&out)
	if err != nil {
		t.Fatal(err)
	}
	entry := Entry{Title: markup, Outcome: markup, Listing: "10 IF A<B" + markup, Picture: "a:b/#1?" + markup + ".png"}
	if err := errors.Join(page.Add(entry), page.Close(markup)); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"10 IF A&lt;B", `src="./a:b/%231%3F%22%3E%3Cscript%3E.png"`, "</html>"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("the page lacks %s", want)
		}
	}
	if strings.Contains(out.String(), "<script>") {
		t.Errorf("markup got through:\n%s", &out)
	}
}
