package app

import (
	"cmp"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/scenes/story"
	"github.com/babblebrook/babblebrook/game/internal/scenes/story/script"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/shelf"
)

const (
	placeName    = "place"
	placeVersion = 1
)

// place is where the player was last, in whichever tab or window.
type place struct {
	Scene string `json:"scene"`
}

// firstVisit opens the first scene. A page that is loaded again goes back to where it
// had got to. A new one does what its options say, and without any goes to the last place.
func (a *App) firstVisit() error {
	a.forget()
	env := &a.env
	name, village := a.watchHistory()
	if env.Kiosk {
		name, village = "", ""
	}
	a.tab.placed = cmp.Or(save.Load[place](env.Store, placeName, placeVersion).Scene, scene.Village)
	if name == "" && !env.Kiosk && env.Options.Scene == "" && !env.AsksForVillage() {
		name = a.tab.placed
	}
	if _, ok := shelf.Find(env.Store, village); ok {
		env.Kept, a.scenes.startup = village, scene.Args{} // the link has been followed already
	}
	// A scene that cannot be returned to, such as one of another release, is no error.
	if name != "" && a.scenes.open(env, a.returnTo(name), scene.Args{Resume: true}) == nil {
		return nil
	}
	return a.scenes.open(env, cmp.Or(env.Options.Scene, a.home()), scene.Args{})
}

// returnTo returns the scene for someone who was last in the named one: from a finished chapter, the map leads on.
func (a *App) returnTo(name string) string {
	for _, c := range story.Chapters() {
		if c.Scene() == name && script.LoadProgress(a.env.Store).Chapters[c.Number].Over() {
			return scene.Story
		}
	}
	return name
}

// notePlace records where the player is, at the end of a frame.
func (a *App) notePlace() {
	if a.env.Kiosk {
		return
	}
	// A room is opened only on purpose, since that has the desktop game listen to the network.
	if name := a.scenes.name; name != a.tab.placed && !slices.Contains([]string{scene.Attract, scene.Tour, scene.Room, scene.Talk}, name) {
		a.tab.placed = name
		save.Load[place](a.env.Store, placeName, placeVersion) // so that the store sees a newer release's, and leaves it alone
		a.env.Store.Save(placeName, placeVersion, place{name})
	}
	if a.tab.settling > 0 && !a.UI.Pending() {
		a.tab.settling--
	}
	a.markHistory()
}

// saveNow is for a game that may never have another frame.
func (a *App) saveNow() {
	if !a.env.Kiosk {
		a.scenes.save()
		a.markHistory()
	}
}
