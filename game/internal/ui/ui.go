// Package ui is the game's widgets. It is an immediate-mode kit: each frame a
// scene calls a function for each thing on the screen, which paints it,
// describes it for screen readers and says whether it was used.
//
// Lengths are layout units: CSS pixels on small screens, enlarged on big ones
// so that a scene sees at least 360×360 and seldom more than 1280×800. A
// *paint.Rect serves as a column: widgets that flow cut their height off its top.
package ui

import (
	"slices"
	"strconv"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/gfx/typeface"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
)

// Common lengths.
const (
	Touch  = 44 // the least side of anything to tap
	Gap    = 8  // between neighbours
	Pad    = 14 // inside a panel
	Radius = 18 // of a panel's corners
)

// UI is the state of the widgets, and the canvas of the frame in hand.
type UI struct {
	paint.Canvas
	*lang.Catalog
	Family *typeface.Family

	Bounds        paint.Rect
	Now           float64 // seconds since the game began, not counting time spent hidden
	DT            float32 // seconds since the last frame
	TextScale     float32 // the player's text size, 1 or more
	ReducedMotion bool    // keep decoration still, and cut rather than slide
	EditsText     bool    // the platform edits text fields
	Used          bool    // a control was pressed in this frame
	// ArrowsTurnPages, set on each frame, is for clickers that send arrow keys. Until Tab shows the
	// focus, Right presses the default control and Left is left to the scene.
	ArrowsTurnPages bool
	// Overtime, if set, reports whether this frame has used up its share of time.
	Overtime func() bool

	input
	controls, previous []control
	items              []host.Item
	layer, topLayer    int
	scrolls            []*memory // those open now, outermost first
	memories           map[string]*memory
	frame              int64
	joined             map[joinKey]string
	lines              []line
	ends               []int
	problems           []string
}

// New returns a kit that measures text in the given fonts.
func New(family *typeface.Family, catalog *lang.Catalog) *UI {
	return &UI{Family: family, Catalog: catalog, TextScale: 1, memories: map[string]*memory{}, joined: map[joinKey]string{}}
}

// Begin starts a frame of the given size, dt seconds after the last.
func (u *UI) Begin(size paint.Point, dt float32) {
	u.Reset(size)
	u.Bounds = paint.Rect{W: size.X, H: size.Y}
	u.Now, u.DT = u.Now+float64(dt), dt
	u.frame++
	u.controls, u.previous = u.previous[:0], u.controls
	u.items, u.scrolls = u.items[:0], u.scrolls[:0]
	u.layer, u.topLayer = 0, u.layer
	u.readInput()
	u.ArrowsTurnPages = false
}

// End finishes the frame and returns its description, valid until the next Begin.
func (u *UI) End() []host.Item {
	u.settleFocus()
	for pass := range 2 { // scenery comes last in reading order, though it is drawn first
		for i := range u.controls {
			if c := &u.controls[i]; c.Scenery == (pass == 1) && c.Role != 0 && !c.Quiet {
				u.items = append(u.items, c.item())
			}
		}
	}
	for id, m := range u.memories {
		if m.frame != u.frame {
			delete(u.memories, id)
		}
	}
	return u.items
}

// Forget drops the focus, waiting input, scroll positions and any text that was kept for reuse.
func (u *UI) Forget() {
	u.input, u.controls = input{}, u.controls[:0]
	clear(u.memories)
	clear(u.joined)
}

// Narrow reports whether the screen calls for the portrait layout.
func (u *UI) Narrow() bool { return u.Bounds.W < 620 || u.Bounds.H > u.Bounds.W*1.1 }

// Short reports whether height is scarce, as on a phone on its side.
func (u *UI) Short() bool { return u.Bounds.H < 500 }

// HasFrameTime reports whether there is time in this frame for more heavy work. Work
// that is cut short goes on in the next, so input stays prompt on a slow machine.
func (u *UI) HasFrameTime() bool { return u.Overtime == nil || !u.Overtime() }

// Clock is Now for decoration: it stands still under reduced motion.
func (u *UI) Clock() float64 {
	if u.ReducedMotion {
		return 0
	}
	return u.Now
}

type joinKey struct {
	prefix, suffix string
	number         int
	numbered       bool
}

// ID returns "prefix-n" without allocating on every frame.
func (u *UI) ID(prefix string, n int) string {
	return u.join(joinKey{prefix: prefix, number: n, numbered: true})
}

// Join returns prefix + suffix without allocating on every frame.
func (u *UI) Join(prefix, suffix string) string {
	return u.join(joinKey{prefix: prefix, suffix: suffix})
}

func (u *UI) join(key joinKey) string {
	text, ok := u.joined[key]
	if !ok {
		if len(u.joined) >= 4000 {
			clear(u.joined)
		}
		if text = key.prefix + key.suffix; key.numbered {
			text += "-" + strconv.Itoa(key.number)
		}
		u.joined[key] = text
	}
	return text
}

// Problem records a flaw in a layout. Tests fail on these; players never see them.
func (u *UI) Problem(kind, what string) {
	if len(u.problems) < 50 {
		if text := u.Join(kind, what); !slices.Contains(u.problems, text) {
			u.problems = append(u.problems, text)
		}
	}
}

// Problems lists the flaws found so far: text that did not fit, targets too
// small or off the screen, IDs used twice, and missing strings.
func (u *UI) Problems() []string {
	problems := slices.Clone(u.problems)
	for _, key := range u.Missing() {
		problems = append(problems, "missing string: "+key)
	}
	return problems
}
