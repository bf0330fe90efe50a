package importexport

import (
	"errors"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/village"
)

var errCrowded = errors.New("too many villagers for the screen")

// replay is the dialog that plays a saved village again, up to where it was saved.
type replay struct {
	dialogs *Dialogs
	replay  *village.Replay
	rounds  int64
}

// replay opens a record, or says why it could not be read.
func (d *Dialogs) replay(record village.Record, err error) {
	var r *village.Replay
	if err == nil {
		r, err = village.NewReplay(record)
	}
	if err == nil && r.MostPlayers() > host.MaxPlayers {
		err = errCrowded
	}
	if err != nil {
		d.screen.Dialog = &errorDialog{env: d.env, err: err}
		return
	}
	d.screen.Dialog = &replay{d, r, record.Rounds}
}

func (d *replay) Update(u *ui.UI) bool {
	env := d.dialogs.env
	if err := driver.Advance(u, d.replay); err != nil {
		d.dialogs.screen.Dialog = &errorDialog{env: env, err: err}
		return true
	}
	if d.replay.Done() {
		// Only the sandbox can show all that may have been done to a village.
		env.GoWith(scene.Sandbox, scene.Args{Village: d.replay.Village()})
		return true
	}
	text := u.T("saved.replaying", lang.Str("count", u.Count(float64(d.rounds))))
	return waiting(u, u.T("saved.opening"), text, float32(d.replay.Progress()))
}

// errorDialog is the dialog that says why a link or a village file cannot be opened.
type errorDialog struct {
	env  *scene.Env
	err  error
	told bool
}

func (d *errorDialog) Update(u *ui.UI) (closed bool) {
	key := "saved.damaged"
	switch {
	case errors.Is(d.err, errCrowded):
		key = "saved.crowded"
	case errors.Is(d.err, village.ErrUnknownProtocol):
		key = "saved.unknown-rule"
	case errors.Is(d.err, village.ErrNewer):
		key = "saved.newer"
	case errors.Is(d.err, village.ErrOversized):
		key = "saved.oversized"
	}
	text := u.T(key, lang.Int("most", host.MaxPlayers))
	if !d.told {
		d.told = true
		d.env.Announce(text)
	}
	back := func(row paint.Rect) {
		closed = u.Button(row, ui.Button{ID: "back", Label: u.T("own.back"), Default: true})
	}
	return u.Sheet(ui.Sheet{ID: "refusal", Title: u.T("saved.refused"), Footer: back}, func(column *paint.Rect) {
		besideWren(u, column, "things/key", character.Shrug, text, "problem")
		if key != "saved.crowded" {
			u.Note(column, u.T("saved.detail", lang.Str("detail", d.err.Error())))
		}
	}) || closed
}
