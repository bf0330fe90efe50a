package app

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/view/scene"
)

// sceneManager keeps the scene on show and changes it.
type sceneManager struct {
	name    string
	current scene.Scene
	kept    map[string]scene.Scene
	startup scene.Args // the file and the link of the options, for the first Keeper
	fade    float32    // the paper over a new scene, fading from 1 to 0
}

func (d *sceneManager) save() {
	if saver, ok := d.current.(scene.Saver); ok {
		saver.Save()
	}
}

func (d *sceneManager) open(env *scene.Env, name string, args scene.Args) error {
	d.save()
	if passer, ok := d.current.(scene.Passer); ok {
		passer.Pass(name, &args)
	}
	next := d.kept[name]
	for _, entry := range scenes() {
		if entry.name == name && next == nil {
			var err error
			if next, err = entry.open(env, args); err != nil {
				return err
			}
		}
	}
	if next == nil {
		return fmt.Errorf("scene cannot be %.60q: use one of %s", name, strings.Join(Scenes(), ", "))
	}
	if keeper, ok := next.(scene.Keeper); ok {
		if args.Kept == "" {
			args.File, args.Link = cmp.Or(args.File, d.startup.File), cmp.Or(args.Link, d.startup.Link)
		}
		d.kept[name], d.startup = next, scene.Args{}
		keeper.Enter(args)
	}
	if closer, ok := d.current.(scene.Closer); ok {
		closer.Close()
	}
	d.name, d.current = name, next
	return nil
}

func (d *sceneManager) update(u *ui.UI, env *scene.Env) {
	if name, args := env.Next, env.NextArgs; name != "" {
		env.Next, env.NextArgs = "", scene.Args{}
		env.Sound.Hush()
		before := d.current
		if err := d.open(env, name, args); err != nil {
			env.Toast(err.Error())
		} else if d.current != before && !u.ReducedMotion {
			d.fade = 1
		}
	}
	d.current.Update(u)
	d.fade = max(0, d.fade-u.DT/0.3)
	u.Rect(u.Bounds, 0, paint.Paper.Alpha(paint.Smooth(d.fade)))
}
