package app

import (
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/internal/scenes/daily"
	"github.com/babblebrook/babblebrook/game/internal/scenes/kiosk"
	"github.com/babblebrook/babblebrook/game/internal/scenes/opening"
	"github.com/babblebrook/babblebrook/game/internal/scenes/race"
	"github.com/babblebrook/babblebrook/game/internal/scenes/room"
	"github.com/babblebrook/babblebrook/game/internal/scenes/sandbox"
	"github.com/babblebrook/babblebrook/game/internal/scenes/story"
	"github.com/babblebrook/babblebrook/game/internal/scenes/story/script"
	"github.com/babblebrook/babblebrook/game/internal/scenes/talk"
	"github.com/babblebrook/babblebrook/game/internal/scenes/year"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
	"github.com/babblebrook/babblebrook/game/internal/view/shelf"
)

// entry is a scene that can be asked for by name. Its title is the string scene.NAME.
type entry struct {
	name string
	open func(*scene.Env, scene.Args) (scene.Scene, error)
}

// Scenes lists the values of the option scene.
func Scenes() []string {
	var names []string
	for _, e := range scenes() {
		names = append(names, e.name)
	}
	return names
}

// progressParts lists what a progress file holds.
func progressParts(env *scene.Env) []save.Part {
	return []save.Part{env.SettingsPart(), script.ProgressPart(), year.ProgressPart(), daily.ProgressPart(), shelf.ProgressPart()}
}

// showsProgress reports whether a scene reads what is saved as it opens, and so is out of date after an import.
func showsProgress(name string) bool {
	return name == scene.Story || name == scene.Year || name == scene.Daily
}

func scenes() []entry {
	entries := []entry{
		{scene.Village, opening.Open},
		{scene.Year, year.Open},
		{scene.Sandbox, sandbox.Open},
		{scene.Race, race.Open},
		{scene.Story, story.Open},
		{scene.Daily, daily.Open},
		{scene.Room, room.Open},
		{scene.Talk, talk.Open},
		{story.Ending, story.OpenEnding},
		{scene.Attract, kiosk.OpenAttract},
		{scene.Tour, kiosk.OpenTour},
	}
	for _, chapter := range story.Chapters() {
		entries = append(entries, entry{chapter.Scene(), story.Opener(chapter)})
	}
	return entries
}
