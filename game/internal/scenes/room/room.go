// Package room is the scene in which an audience becomes the village.
package room

import (
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/audience"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
)

type room struct{ *audience.Room }

// Open opens a room, or goes back into the last one.
func Open(env *scene.Env, _ scene.Args) (scene.Scene, error) {
	r, err := audience.Open(env)
	return room{r}, err
}

func (r room) Update(u *ui.UI) {
	r.Room.Update(u, nil)
	r.Draw(u, false)
}
