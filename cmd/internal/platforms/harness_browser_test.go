//go:build platforms && linux

package platforms

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
)

// engine is a browser as a player has it.
type engine struct {
	command func(d *display, address *url.URL) *exec.Cmd
	picker  string // the title of its file picker
}

var webKit = engine{
	command: func(d *display, address *url.URL) *exec.Cmd {
		return d.command("/usr/lib/*/webkit2gtk-4.*/MiniBrowser", address.String())
	},
	picker: "^Select File",
}

var firefox = engine{
	command: func(d *display, address *url.URL) *exec.Cmd {
		profile, preferences := filepath.Join(d.home, "profile"), readFile(d.t, "testdata/firefox.js")
		for _, scheme := range []string{"http", "ssl"} {
			preferences = fmt.Appendf(preferences, "user_pref(\"network.proxy.%s_port\", %s);\n", scheme, address.Port())
		}
		writeFile(d.t, filepath.Join(profile, "user.js"), preferences)
		return d.command("firefox-esr", "--no-remote", "--profile", profile, address.String())
	},
	picker: "^File Upload",
}

// report is what testdata/observer.js sends.
type report struct {
	view
	Loaded     float64 // when the page was, which tells one from the next
	Frames     int
	Fullscreen bool
	Origin     *struct{ X, Y float64 } // known once the pointer has moved over the page
	Body       map[string]string
	Errors     []string
}

// browser is an engine on a display of its own, showing what a handler serves.
type browser struct {
	player
	engine  engine
	address string

	mu     sync.Mutex
	latest report
	next   string // where the page is to go
	errors map[string]bool
}

// openBrowser starts a browser with an empty profile, on a blank page. An exception that a page does not catch fails the test.
func openBrowser(t *testing.T, e engine, pages http.Handler) *browser {
	t.Helper()
	b := &browser{engine: e, errors: map[string]bool{}}
	b.player = player{display: newDisplay(t), look: func() view { return b.report().view }, corner: b.pageCorner}
	server := httptest.NewServer(b.observe(pages))
	t.Cleanup(server.Close)
	b.address = server.URL
	b.start(e.command(b.display, &url.URL{Scheme: "http", Host: server.Listener.Addr().String(), Path: "/blank"}))
	t.Cleanup(func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		for message := range b.errors {
			t.Errorf("the page threw: %s", message)
		}
		if t.Failed() {
			t.Logf("the page was %v\n%s", b.latest.Body, b.latest.view)
		}
	})
	b.waitNewPage(0)
	return b
}

// observe adds the observer to each page, as a file of its own so that a Content-Security-Policy allows it.
func (b *browser) observe(pages http.Handler) http.Handler {
	const title, observedTitle = "<title>", `<script src="/observer.js"></script><title>`
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch path := r.URL.Path; {
		case r.URL.Host != "":
			http.Error(w, "this proxy forwards nothing", http.StatusForbidden)
		case path == "/observer":
			b.receive(w, r)
		case path == "/observer.js":
			http.ServeFile(w, r, "testdata/observer.js")
		case path == "/blank":
			fmt.Fprint(w, "<!doctype html>"+observedTitle+"Blank</title>")
		case strings.HasSuffix(path, "/") || strings.HasSuffix(path, ".html") || strings.Trim(path, "/0123456789") == "": // the last is a room's
			page := httptest.NewRecorder()
			pages.ServeHTTP(page, r)
			maps.Copy(w.Header(), page.Header())
			w.Header().Del("Content-Length")
			w.WriteHeader(page.Code)
			_, _ = w.Write(bytes.Replace(page.Body.Bytes(), []byte(title), []byte(observedTitle), 1))
		default:
			pages.ServeHTTP(w, r)
		}
	})
}

func (b *browser) receive(w http.ResponseWriter, r *http.Request) {
	var got report
	if json.NewDecoder(r.Body).Decode(&got) != nil {
		return // cut short as the page was left
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, message := range got.Errors {
		b.errors[message] = true
	}
	if got.Loaded > b.latest.Loaded {
		b.next = ""
	}
	if got.Loaded >= b.latest.Loaded {
		b.latest = got
		fmt.Fprint(w, b.next)
	}
}

func (b *browser) report() report {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.latest
}

// waitNewPage waits for a page that came after another and, if it is the game's, until that runs.
func (b *browser) waitNewPage(after float64) {
	b.t.Helper()
	b.eventually("the page", func() bool {
		r := b.report()
		return r.Loaded > after && r.Frames > 1 && r.Body["state"] != "loading"
	})
	if body := b.report().Body; body["state"] == "failed" {
		b.t.Fatalf("the game did not start: %s", body["failure"])
	}
}

// visit goes to a path with its query, such as "/?scene=year".
func (b *browser) visit(path string) {
	b.t.Helper()
	b.mu.Lock()
	before := b.latest.Loaded
	b.next = path
	b.mu.Unlock()
	b.waitNewPage(before)
}

func (b *browser) reload() {
	b.t.Helper()
	before := b.report().Loaded
	b.xdotool("key", "F5")
	b.waitNewPage(before)
}

func (b *browser) pageCorner() (x, y float64) {
	b.t.Helper()
	nudge := 0
	b.eventually("the page to see the pointer", func() bool {
		origin := b.report().Origin
		if origin == nil {
			nudge = 10 - nudge
			b.xdotool("mousemove", fmt.Sprint(screenWidth/2+nudge), fmt.Sprint(screenHeight/2))
			return false
		}
		x, y = origin.X, origin.Y
		return true
	})
	return x, y
}

// tap clicks a control once it has kept its place for some frames.
func (b *browser) tap(id string) {
	b.t.Helper()
	var place [2]float64
	since := -1
	b.eventually(id+" to stand still", func() bool {
		it, frames := b.control(id), b.report().Frames
		if now := [2]float64{it.X, it.Y}; since < 0 || now != place {
			place, since = now, frames
		}
		return frames > since+4
	})
	b.player.tap(id)
}

// step runs a part of a test as a subtest. The parts share the page, so none follows one that failed.
func (b *browser) step(name string, play func()) {
	whole := b.t
	whole.Helper()
	passed := whole.Run(name, func(t *testing.T) {
		b.t = t
		play()
	})
	if b.t = whole; !passed {
		whole.FailNow()
	}
}

// pick answers the browser's file picker with a new file.
func (b *browser) pick(name, text string) {
	b.t.Helper()
	path := filepath.Join(b.home, name)
	writeFile(b.t, path, []byte(text))
	b.answerDialog(b.engine.picker, path)
}
