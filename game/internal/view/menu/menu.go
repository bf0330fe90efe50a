// Package menu is the dialog that leads to the other scenes and holds the settings.
package menu

import (
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/shelf"
)

// Menu is the dialog. Its zero value is ready to use.
type Menu struct {
	settings  bool // the settings page is the one on show
	languages Languages
	progress  progress
}

// Update draws the menu if it is open, and serves the keys that work everywhere.
// The parts are those of a progress file. It reports whether such a file has just been merged.
func (m *Menu) Update(u *ui.UI, env *scene.Env, parts []save.Part) (imported bool) {
	imported = m.progress.take(u, env, parts)
	switch {
	case m.progress.busy():
		m.progress.draw(u)
	case !env.MenuOpen:
		m.settings = false
		env.MenuOpen = u.Action(host.ActionBack)
	case m.settings:
		m.settings = !u.Sheet(ui.Sheet{ID: "settings", Title: u.T("menu.settings")}, func(column *paint.Rect) { m.settingsPage(u, env, parts, column) })
	case u.Sheet(ui.Sheet{ID: "menu", Title: u.T("menu.title")}, func(column *paint.Rect) { m.places(u, env, column) }):
		env.MenuOpen = false
	}
	if u.Key("m", "M") {
		toggleSound(env)
	}
	if u.Key("f", "F") {
		ToggleFullscreen(env)
	}
	return imported
}

// Close closes the menu, and whatever it has open.
func (m *Menu) Close(env *scene.Env) { env.MenuOpen, m.progress.report = false, nil }

// Wants reports whether a file that has come in is meant as a progress file.
func (m *Menu) Wants(file host.File) bool {
	return m.settings && m.progress.picking || strings.HasPrefix(file.Name, progressStem)
}

func (m *Menu) places(u *ui.UI, env *scene.Env, column *paint.Rect) {
	for _, place := range [...]struct{ name, icon string }{
		{scene.Year, "things/basket"}, {scene.Village, "things/house"}, {scene.Story, "things/book"}, {scene.Sandbox, "things/kite"}, {scene.Daily, "things/sun"},
		{scene.Room, "things/drum"}, {scene.Talk, "things/lantern"},
	} {
		if env.Kiosk && (place.name == scene.Room || place.name == scene.Talk) {
			continue
		}
		key := u.Join("scene.", place.name)
		if u.Card(column, ui.Button{ID: u.Join("go-", place.name), Label: u.T(key), Icon: place.icon}, u.T(u.Join(key, ".about"))) {
			env.Go(place.name)
			env.MenuOpen = false
		}
	}
	sound := ui.Button{ID: "sound", Label: u.T("menu.sound"), Icon: "icons/sound", Toggle: true, On: !env.Settings.Muted}
	if !sound.On {
		sound.Icon = "icons/mute"
	}
	traits := env.Platform.Traits()
	buttons := []ui.Button{
		{ID: "settings", Label: u.T("menu.settings"), Icon: "icons/globe"},
		sound,
		{ID: "fullscreen", Label: u.T("menu.fullscreen"), Icon: "icons/fullscreen", Toggle: true, On: traits.Fullscreen},
	}
	if env.Kiosk {
		buttons[2] = ui.Button{ID: "leave", Label: u.T("kiosk.leave"), Icon: "icons/home"}
	} else if !traits.CanFullscreen {
		buttons = buttons[:2]
	}
	switch u.Buttons(column, buttons...) {
	case 0:
		m.settings, m.progress.picking, m.progress.villages = true, false, shelf.List(env.Store)
	case 1:
		toggleSound(env)
	case 2:
		env.Leave = env.Kiosk
		ToggleFullscreen(env)
	}
	column.CutTop(ui.Gap)
	u.Note(column, u.T("menu.credit"))
}

func toggleSound(env *scene.Env) {
	muted := !env.Settings.Muted
	env.ChangeSettings(func(s *scene.Settings) { s.Muted = muted })
}

// ToggleFullscreen enters or leaves fullscreen, where that is possible and allowed.
func ToggleFullscreen(env *scene.Env) {
	if traits := env.Platform.Traits(); traits.CanFullscreen && !env.Kiosk {
		// A browser may refuse, and then the screen staying as it is says so.
		_, _ = env.Platform.Do(host.Request{Kind: host.RequestFullscreen, On: !traits.Fullscreen})
	}
}
