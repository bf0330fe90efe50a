package importexport_test

import (
	"errors"
	"go/build"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/scenes/sandbox"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// await runs frames until an item is there. A file is read in real time, so game time is no measure.
func await(t *testing.T, p *playtest.Player, id string) string {
	t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !p.Has(id); p.Frame() {
		if time.Now().After(deadline) {
			t.Fatalf("no %s; the screen has:\n%s", id, p)
		}
		time.Sleep(time.Millisecond)
	}
	p.Wait(0.3)
	return p.Text(id)
}

func holds(t *testing.T, text, part string) {
	t.Helper()
	if !strings.Contains(text, part) {
		t.Errorf("%q lacks %q", text, part)
	}
}

func paste(p *playtest.Player, text string) { p.Send(host.Event{Kind: host.EventPasted, Text: text}) }

func TestDialogsFit(t *testing.T) {
	playtest.Everywhere(t, "scene=sandbox", func(t *testing.T, p *playtest.Player) {
		p.App.UseCamera(func(c *paint.Canvas, scale float32) ([]byte, error) { return nil, nil })
		p.DT = 0.25
		p.Wait(16)
		for _, id := range []string{"share", "own-words"} {
			if p.Tap("tray"); p.Has("page-2") {
				p.Tap("page-2")
			}
			p.Tap(id)
			p.Shot(id)
			p.Tap("close")
		}
		p.Drop("a rather long name for a list of fruit.csv", []byte("Fruit\nname;may;june\napple;3,5;4\nüzüm;2,5;1\n梨;1,25;9\n"))
		await(t, p, "problem")
		p.Shot("ambiguous")
		p.Tap("column-2")
		await(t, p, "font")
		p.Shot("table")
		paste(p, "https://example.org/?village=nonsense")
		await(t, p, "problem")
		p.Shot("damaged")
		paste(p, link(t, village.Record{Rounds: 1 << 40}))
		p.App.UI.Overtime = func() bool { return true }
		await(t, p, "progress")
		p.Shot("replay")
	})
}

func TestAFileIsShownBeforeItStarts(t *testing.T) {
	for _, scene := range []string{"village", "sandbox"} {
		p := playtest.New(t, playtest.Wide(), "scene="+scene)
		p.Drop("song.txt", []byte("Row, row, row your boat,\r\ngently down the stream. Caf\xe9!"))
		holds(t, await(t, p, "top-0"), "row: 30")
		holds(t, p.Text("facts"), "Windows-1252")
		p.Tap("start")
		holds(t, p.Text("entry-0"), "row")
		if holds(t, p.Text("protocol"), "Nicknames"); p.Scene() != scene {
			t.Errorf("%s became %s", scene, p.Scene())
		}
	}
}

func TestATableCanBePastedInTheField(t *testing.T) {
	p := playtest.New(t, playtest.Wide(), "")
	p.Tap("own-words")
	if p.Tap("pick"); p.Platform.Requests[0].Kind != host.RequestPickFile {
		t.Error("no picker")
	}
	p.Tap("paste")
	paste(p, "tea;56\ncake;1.234\n")
	await(t, p, "problem")
	p.Tap("decimal-0")
	holds(t, await(t, p, "top-0"), "tea: 97.8")
}

func TestABadFileLeavesTheVillageAlone(t *testing.T) {
	p := playtest.New(t, playtest.Wide(), "scene=sandbox")
	p.Wait(5)
	p.Tap("pause")
	before := shared(t, p)
	unopened := func() (io.ReadCloser, error) { return nil, errors.New("the disk is gone") }
	for cause, file := range map[string]host.File{
		"PDF":              playtest.File("a.pdf", []byte("%PDF-1.7\n\x00\x01")),
		"is empty":         playtest.File("a.txt", nil),
		"Line 3: -2":       playtest.File("a.csv", []byte("word,count\ntea,3\ncake,-2\n")),
		"larger than 50":   {Name: "a.txt", Size: world.MaxFileBytes + 1, Open: unopened},
		"too big":          {Name: "a.village.json", Size: 1 << 30, Open: unopened},
		"the disk is gone": {Name: "a.txt", Size: 9, Open: unopened},
	} {
		p.Send(host.Event{Kind: host.EventFile, File: file})
		holds(t, await(t, p, "problem"), cause)
		p.Tap("back")
	}
	if shared(t, p) != before {
		t.Error("the village changed")
	}
}

// endless is a text that goes on until it is closed.
type endless struct{ closed chan struct{} }

func (e endless) Read(p []byte) (int, error) {
	time.Sleep(20 * time.Millisecond)
	return copy(p, strings.Repeat("and on ", 1000)), nil
}

func (e endless) Close() error {
	close(e.closed)
	return nil
}

func TestReadingCanBeCancelled(t *testing.T) {
	p, text := playtest.New(t, playtest.Wide(), ""), endless{make(chan struct{})}
	p.Send(host.Event{Kind: host.EventFile, File: host.File{Name: "long.txt", Size: 1 << 25, Open: func() (io.ReadCloser, error) { return text, nil }}})
	await(t, p, "progress")
	p.Tap("cancel")
	select {
	case <-text.closed:
	case <-time.After(time.Minute):
		t.Error("the file is still being read")
	}
	holds(t, p.Text("entry-0"), "fish")
}

func TestABookNamedAtStartNeedsNoTap(t *testing.T) {
	book, err := os.ReadFile(filepath.Join(build.Default.GOROOT, "src/testdata/Isaac.Newton-Opticks.txt"))
	if err != nil {
		t.Skip("this Go has no copy of Opticks")
	}
	for query, rule := range map[string]string{"scene=sandbox": "Nicknames", "protocol=static": "Spell it out"} {
		options := playtest.Options(t, query)
		options.WorldFile = new(playtest.File("Opticks.txt", book))
		p := playtest.On(t, playtest.NewPlatform(), playtest.Wide(), options)
		holds(t, await(t, p, "toast"), "Opticks.txt")
		holds(t, p.Text("protocol"), rule)
		holds(t, p.Text("entry-0"), "the: ")
		if p.DT = 0.25; p.Scene() == "sandbox" {
			p.Wait(25)
			p.Shot("talking")
			p.Tap("craze")
			p.Shot("pick")
			p.Tap("thing-0")
			p.Until("the craze to work", 15, func() bool { return strings.Contains(p.Text("hint"), "shrank") })
			p.Shot("craze")
			p.Tap("tray")
			p.Tap("zipf")
			p.Shot("zipf")
			p.Tap("close")
			p.Tap("share")
			p.Shot("share")
		} else {
			p.Tap("sandbox")
			holds(t, p.Text("entry-0"), "the: ")
		}
	}
}

func TestAKioskHasNoWayInOrOut(t *testing.T) {
	env := &scene.Env{Kiosk: true, Platform: playtest.NewPlatform()}
	box, err := sandbox.Open(env, scene.Args{})
	if err != nil {
		t.Fatal(err)
	}
	u := playtest.New(t, playtest.Wide(), "").App.UI
	frame := func(e host.Event) {
		u.Send(e)
		for range 3 {
			u.Begin(paint.Pt(1280, 720), 0.3)
			box.Update(u)
			for _, item := range u.End() {
				if item.Role == host.RoleField || slices.Contains([]string{"share", "own-words", "progress", "meanings"}, item.ID) {
					t.Fatalf("a visitor can reach %s", item.ID)
				}
			}
		}
	}
	frame(host.Event{Kind: host.EventPasted, Text: "some words"})
	for _, id := range []string{"tray", "coin", "ready-0", "tray", "set-up"} {
		frame(host.Event{Kind: host.EventActivate, ID: id})
	}
}
