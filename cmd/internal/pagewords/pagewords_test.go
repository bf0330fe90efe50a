package pagewords

import (
	"reflect"
	"testing"
	"testing/fstest"
)

func TestWordsComeFromEveryStringsFile(t *testing.T) {
	got, err := Read(fstest.MapFS{
		"strings/en.txt":    {Data: []byte("\ufeffpage.retry=Again\r\n# page.old = no\nmenu.title = Menu\npage.title = A = B\n")},
		"strings/pt-BR.txt": {Data: []byte("page.retry = De novo")},
	}, "page.")
	want := map[string]map[string]string{"en": {"page.title": "A = B", "page.retry": "Again"}, "pt-BR": {"page.retry": "De novo"}}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v", got, err)
	}
}
