package relay

import (
	"io/fs"
	"net/http"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/babblebrook/babblebrook/assets"
)

func get(handler http.Handler, path string) *httptest.ResponseRecorder {
	w := httptest.NewRecorder()
	handler.ServeHTTP(w, httptest.NewRequest(http.MethodGet, path, nil))
	return w
}

func TestThePhonesPageIsInTheRoomsLanguageAndWithinItsBudget(t *testing.T) {
	r := New(DefaultLimits())
	defer r.Close()
	r.open(code, message{Lang: "fr"}, newPeer(1))
	handler := r.Handler(nil)
	page := get(handler, "/"+code).Body.String()
	if !strings.Contains(page, `<html lang="fr">`) || strings.Contains(page, "{{") || strings.Contains(page, "<input") {
		t.Errorf("the page is %.400s", page)
	}
	total := len(page)
	for _, link := range regexp.MustCompile(`(?:src|href)="(.*?)"`).FindAllStringSubmatch(page, -1) {
		file := get(handler, "/"+link[1])
		if total += file.Body.Len(); file.Code != http.StatusOK {
			t.Errorf("%s gives %d", link[1], file.Code)
		}
	}
	// At worst a phone meets every part of every face, and the six heaviest pictures.
	sizes := func(pattern string) (all []int) {
		names, _ := fs.Glob(assets.Files(), pattern)
		for _, name := range names {
			all = append(all, get(handler, "/phone/"+name).Body.Len())
		}
		slices.Sort(all)
		return all
	}
	things := sizes("art/things/*")
	for _, size := range append(sizes("art/folk/*"), things[len(things)-6:]...) {
		total += size
	}
	if t.Logf("a phone downloads at most %d bytes", total); total > 150_000 {
		t.Error("that is over 150 KB")
	}
}

func TestEveryStringOfThePhonesScriptsExists(t *testing.T) {
	words, err := phoneWords()
	if err != nil {
		t.Fatal(err)
	}
	keys := []string{"speak.first", "speak.later", "speak.coin", "speak.goat", "speak.rush", "speak.final", "over", "over.won", "say", "say.whole", "snip.done",
		"offline.screen-away", "says.right", "says.wrong", "says.missed", "hears.right", "hears.wrong", "hears.missed"}
	for _, why := range []refusal{noRoom, full, removed, replaced, idle} {
		keys = append(keys, "offline."+string(why))
	}
	names, _ := fs.Glob(phoneFiles, "phone/*.js")
	for _, name := range names {
		script, _ := phoneFiles.ReadFile(name)
		for _, match := range regexp.MustCompile(`\bsay\("([\w.-]+)"`).FindAllSubmatch(script, -1) {
			keys = append(keys, string(match[1]))
		}
	}
	for _, key := range keys {
		if !regexp.MustCompile(`"phone\.` + key + `(\.other)?"`).Match(words) {
			t.Errorf("there is no string phone.%s", key)
		}
	}
	if len(keys) < 30 {
		t.Errorf("only %d keys were found", len(keys))
	}
}

func TestTheSiteIsMarkedAndNothingElseIsGivenAway(t *testing.T) {
	handler := New(DefaultLimits()).Handler(fstest.MapFS{
		"index.html": {Data: []byte("<head></head>")}, "game.bin": {Data: []byte("game")}, ".git/config": {}, "folder/file": {},
	})
	for path, want := range map[string]string{"/": relayMark, "/index.html": relayMark, "/game.bin": "game"} {
		if got := get(handler, path).Body.String(); !strings.Contains(got, want) {
			t.Errorf("%s gives %q", path, got)
		}
	}
	for _, path := range []string{"/.git/config", "/folder/", "/phone/art/../strings/en.txt", "/phone/index.html", "/12345/other", "/123456"} {
		if got := get(handler, path).Code; got != http.StatusNotFound {
			t.Errorf("%s gives %d", path, got)
		}
	}
	if to := get(handler, "/12345/").Header().Get("Location"); to != "../12345" {
		t.Errorf("a slash too many leads to %q", to)
	}
}
