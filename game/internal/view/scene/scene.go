// Package scene says what a screen of the game is, and what it may ask of the
// rest of the game.
package scene

import (
	"fmt"
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// Scene is a screen.
type Scene interface {
	// Update advances the scene by u.DT seconds and lays it out, covering all
	// of u.Bounds. It includes Env.MenuButton, so that there is always a way out.
	Update(u *ui.UI)
}

// Keeper is a Scene that waits as it was left while the player is elsewhere.
type Keeper interface {
	Scene
	// Enter is called each time the scene is opened, the first included, and when it is given a file.
	Enter(Args)
}

// Closer is a Scene that holds a connection.
type Closer interface {
	Scene
	// Close is called when another scene has taken its place.
	Close()
}

// Saver is a Scene that changes too often to save every change.
type Saver interface {
	Scene
	// Save is called when the scene is left or the game is hidden, either of which may be for good.
	Save()
}

// Args is what a scene opens with. Each scene reads the fields that it has a use for.
type Args struct {
	Village *village.Village // for the sandbox to show, or for the race to take its settings from
	World   *world.World     // the player's own, for the sandbox to start a village on
	File    *host.File       // to read
	Link    string           // of a village to replay
	Kept    string           // the ID of a village on the shelf, for the sandbox to go back to
	Coin    bool             // the sandbox asks at once for a word to coin
	Resume  bool             // a chapter goes on from where it was left
}

// Passer is a Scene that adds to the arguments of the one that follows it.
type Passer interface {
	Scene
	Pass(next string, args *Args)
}

// The names of the scenes that others lead to.
const (
	Village = "village"
	Sandbox = "sandbox"
	Race    = "race"
	Year    = "year"
	Story   = "story"
	Daily   = "daily"
	Room    = "room"
	Talk    = "talk"
	Attract = "attract"
	Tour    = "tour"
)

// Camera turns a canvas into a PNG file, with scale pixels to a layout unit.
type Camera func(c *paint.Canvas, scale float32) ([]byte, error)

// Env is what all scenes share.
type Env struct {
	Platform host.Platform
	Options  host.Options
	Store    *save.Store
	Settings Settings
	Sound    *sound.Mixer // nil is silent
	// Kiosk means that a visitor must reach no link, file, typing or quit.
	Kiosk bool
	// Visit counts a kiosk's visitors, so that each can be shown a different village.
	Visit uint64
	// World is an exhibit's own world, or nil.
	World *world.World
	// Camera is nil where there is nothing to draw with.
	Camera Camera
	// Chapters are the numbers of the story's chapters on offer; nil means all.
	Chapters []int
	// Kept is the ID on the shelf of this tab's village, once it has one.
	Kept string

	Requests
}

// Requests is what scenes have asked for. The app carries it out.
type Requests struct {
	Next         string
	NextArgs     Args
	Leave        bool // the visitor to a kiosk has finished
	MenuOpen     bool
	Progress     *host.File // a progress file to import
	Notice       string
	Announcement string
}

// Go changes to the scene with the given name after this frame.
func (e *Env) Go(name string) { e.GoWith(name, Args{}) }

// GoWith is Go for a scene that is to open with something.
func (e *Env) GoWith(name string, args Args) { e.Next, e.NextArgs = name, args }

// BuiltinWorld returns the built-in world of that name with its phrases in the player's language.
func (e *Env) BuiltinWorld(name string) (*world.World, error) {
	return world.Builtin(world.InLanguage(name, e.Settings.Language))
}

// DefaultWorld returns the world that new villages start on: the one that the options
// name, or else an exhibit's, or else the village in the player's language.
func (e *Env) DefaultWorld() (*world.World, error) {
	switch name := e.Options.World; {
	case name != "" && !slices.Contains(world.Names(), name):
		return nil, fmt.Errorf("world cannot be %.60q: use one of %s", name, strings.Join(world.Names(), ", "))
	case name != "":
		return world.Builtin(name)
	case e.World != nil:
		return e.World, nil
	}
	return e.BuiltinWorld(world.Default)
}

// AsksForVillage reports whether the options say what village to start on.
func (e *Env) AsksForVillage() bool {
	o := &e.Options
	return o.Village != "" || o.Preset != "" || o.Protocol != "" || o.World != "" || o.WorldFile != nil || e.World != nil ||
		o.Players != 0 || o.Epsilon != 0 || o.Seed != 0 || o.Given("seed")
}

// Toast shows a short message for a few seconds, and has it read out.
func (e *Env) Toast(text string) { e.Notice, e.Announcement = text, text }

// Announce has a screen reader say something that happened.
func (e *Env) Announce(text string) { e.Announcement = text }

// MenuButton draws the button that opens the game's menu.
func (e *Env) MenuButton(u *ui.UI, r paint.Rect) {
	if u.Button(r, ui.Button{ID: "menu", Label: u.T("menu.open"), Icon: "icons/menu", IconOnly: true}) {
		e.MenuOpen = true
	}
}
