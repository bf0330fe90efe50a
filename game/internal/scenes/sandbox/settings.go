package sandbox

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/internal/view/villagescreen"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// settings is the dialog that drafts a village. Nothing changes until the player starts it.
type settings struct {
	sandbox *sandbox
	draft   village.Config
	memory  memory
	seed    string
	worlds  []*world.World
}

func newSettings(b *sandbox) *settings {
	d := &settings{sandbox: b, draft: b.village().Config(), memory: b.memory}
	d.seed = strconv.FormatUint(d.draft.Seed, 10)
	for _, name := range world.Names() {
		if w, err := b.env.BuiltinWorld(name); err == nil && name == world.Base(name) {
			if now := d.draft.World; world.Base(now.Name()) == name && now.Entropy() == w.Entropy() {
				w = now
			}
			d.worlds = append(d.worlds, w)
		}
	}
	if !slices.Contains(d.worlds, d.draft.World) {
		d.worlds = append(d.worlds, d.draft.World)
	} else if b.env.World != nil {
		d.worlds = append(d.worlds, b.env.World)
	}
	return d
}

func (d *settings) Update(u *ui.UI) bool {
	b := d.sandbox
	seed, err := strconv.ParseUint(strings.TrimSpace(d.seed), 10, 64)
	start := func(row paint.Rect) {
		if u.Button(row, ui.Button{ID: "start", Label: u.T("settings.start"), Icon: "icons/play", Primary: true, Default: true, Disabled: err != nil}) {
			d.draft.Seed, b.memory = seed, d.memory
			b.restart(u, d.draft)
		}
	}
	return u.Sheet(ui.Sheet{ID: "set-up", Title: u.T("sandbox.set-up"), Width: 900, Footer: start}, func(column *paint.Rect) {
		left, right := *column, *column
		beside := column.W > 700
		if beside {
			left, right = column.Cell(0, 2, 1, 2*ui.Pad), column.Cell(1, 2, 1, 2*ui.Pad)
		}
		d.place(u, &left)
		if !beside {
			right = left
		}
		d.learning(u, &right)
		d.seedField(u, &right, err == nil)
		d.specials(u, &right)
		column.CutTop(max(left.Y, right.Y) - column.Y)
	})
}

// slide offers a few values of a setting. One that is not among them stays until the knob is moved.
func slide[T int | int64 | float64](u *ui.UI, column *paint.Rect, id, text string, value T, stops ...T) T {
	at, _ := slices.BinarySearch(stops, value)
	at = min(at, len(stops)-1)
	slider := ui.Slider{ID: id, Label: u.T(u.Join("settings.", id)), Text: text, Value: at, Steps: len(stops) - 1}
	if moved := u.SliderRow(column, slider); moved != at {
		return stops[moved]
	}
	return value
}

// place sets what they talk about and how many they are.
func (d *settings) place(u *ui.UI, column *paint.Rect) {
	c := &d.draft
	u.Heading(column, u.T("settings.world"))
	row := column.CutTop(58)
	for i, w := range d.worlds {
		button := ui.Button{ID: u.ID("world", i), Label: worldName(u, w), Icon: worldArt(w), IconOnly: true, Toggle: true, On: w == c.World}
		if u.Button(row.Cell(i, len(d.worlds), 1, 5), button) {
			c.World = w
		}
	}
	column.CutTop(4)
	u.Para(column, worldName(u, c.World), ui.Style{Bold: true, Color: paint.Teal})
	if key := u.Join(u.Join("world.", world.Base(c.World.Name())), ".about"); u.Has(key) {
		u.Note(column, u.T(key))
	}
	column.CutTop(ui.Gap)

	d.protocols(u, column)
	c.Players = slide(u, column, "players", u.Number(float64(c.Players), 0), c.Players,
		host.MinPlayers, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 50, 64, 80, 100, 125, 150, host.MaxPlayers)
	c.Hamlets = min(c.Hamlets, c.Players/2)
	c.Hamlets = slide(u, column, "hamlets", u.Number(float64(c.Hamlets), 0), c.Hamlets, 1, 2, 3, village.MaxHamlets)
	c.Players = max(c.Players, 2*c.Hamlets)

	const asItIs = -1
	skew, text := float64(asItIs), u.T("settings.skew.own")
	if c.Skew != nil {
		skew, text = *c.Skew, u.Number(*c.Skew, 1)
	}
	if moved := slide(u, column, "skew", text, skew, asItIs, 0, 0.4, 0.8, world.DefaultSkew, 1.4, 1.7, 2, 3, world.MaxSkew); moved != skew {
		if c.Skew = new(moved); moved == asItIs {
			c.Skew = nil
		}
	}
	u.Note(column, u.T("settings.skew.about"))
	column.CutTop(ui.Gap)
}

func (d *settings) protocols(u *ui.UI, column *paint.Rect) {
	u.Heading(column, u.T("settings.protocol"))
	all := protocols.All()
	across := len(all)
	if column.W < float32(across)*(ui.Touch+2) {
		across = (across + 1) / 2
	}
	rows := (len(all) + across - 1) / across
	grid := column.CutTop(float32(rows) * 50)
	for i, p := range all {
		button := ui.Button{ID: u.Join("speak-", string(p.Protocol)), Label: p.Name(u), Icon: p.Picture, IconOnly: true, Toggle: true}
		if button.On = p.Protocol == d.draft.Protocol; u.Button(grid.Cell(i, across, rows, 2), button) {
			d.draft.Protocol = p.Protocol
		}
	}
	column.CutTop(4)
	u.Para(column, protocols.Of(d.draft.Protocol).Name(u), ui.Style{Bold: true, Color: paint.Teal})
	column.CutTop(ui.Gap)
}

// learning sets how careful they are, when they switch and how they forget.
func (d *settings) learning(u *ui.UI, column *paint.Rect) {
	c := &d.draft
	digits := 0
	if c.Epsilon < 0.01 {
		digits = 1
	}
	c.Epsilon = slide(u, column, "epsilon", u.Percent(c.Epsilon, digits), c.Epsilon, 0.005, 0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9)
	u.Note(column, u.T("settings.epsilon.about"))
	column.CutTop(ui.Gap)

	u.Heading(column, u.T("settings.rule"))
	rules := [...]codec.SwitchRule{codec.Learned, codec.KnownEntropy, codec.Fixed}
	at := u.Choice(column, "rule", slices.Index(rules[:], c.Rule), u.T("settings.rule-0"), u.T("settings.rule-1"), u.T("settings.rule-2"))
	column.CutTop(4)
	u.Note(column, u.T(u.ID("settings.rule.about", at)))
	if c.Rule = rules[at]; c.Rule == codec.Fixed {
		c.SwitchAfter = cmp.Or(c.SwitchAfter, 300)
		c.SwitchAfter = slide(u, column, "after", u.Number(float64(c.SwitchAfter), 0), c.SwitchAfter, 1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 100_000)
	} else {
		c.SwitchAfter = 0
	}
	if !c.Protocol.Switches() {
		u.Note(column, u.T("settings.rule.unused", lang.Str("rule", protocols.Of(c.Protocol).Name(u))))
	}
	column.CutTop(ui.Gap)

	u.Heading(column, u.T("sandbox.memory"))
	was := int(d.memory.under(c.Protocol) - never)
	if now := u.Choice(column, "memory", was, u.T("sandbox.memory-0"), u.T("sandbox.memory-1"), u.T("sandbox.memory-2")); now != was {
		d.memory = never + memory(now)
	}
	column.CutTop(ui.Gap)
}

// seedField sets the seed.
func (d *settings) seedField(u *ui.UI, column *paint.Rect, valid bool) {
	u.Heading(column, u.T("settings.seed"))
	row := column.CutTop(u.RowHeight())
	roll := ui.Button{ID: "roll", Label: u.T("settings.roll"), Icon: "icons/dice"}
	corner := row.CutRight(u.ButtonWidth(roll))
	if row.CutRight(ui.Gap); d.sandbox.env.Kiosk {
		u.Label(row, d.seed, ui.Style{Elide: true, ID: "seed"})
	} else {
		u.Field(row, ui.Field{ID: "seed", Label: u.T("settings.seed"), Limit: 20}, &d.seed)
	}
	if u.Button(corner, roll) {
		d.seed = strconv.Itoa(rand.IntN(100_000))
	}
	column.CutTop(4)
	if valid {
		u.Note(column, u.T("settings.seed.about"))
	} else {
		u.Para(column, u.T("settings.seed.bad"), ui.Style{Size: ui.Small, Bold: true, Color: paint.Berry, ID: "bad-seed"})
	}
}

// specials lists what the new village would keep of the settings that only the lab can give.
func (d *settings) specials(u *ui.UI, column *paint.Rect) {
	if c := d.sandbox.screen.Fitted(d.draft); villagescreen.Special(c) {
		column.CutTop(ui.Gap)
		u.Heading(column, u.T("special.title"))
		villagescreen.ListSpecials(u, column, c)
	}
}

func worldName(u *ui.UI, w *world.World) string {
	if key := u.Join("world.", world.Base(w.Name())); u.Has(key) {
		return u.T(key)
	}
	return w.Name()
}

func worldArt(w *world.World) string {
	switch world.Base(w.Name()) {
	case world.Default:
		return "things/house"
	case "harbour":
		return "things/lighthouse"
	case "space":
		return "things/rocket"
	case "fair":
		return "things/pumpkin"
	case "grunts":
		return "things/bear"
	}
	return "things/book"
}
