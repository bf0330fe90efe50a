package phones

import (
	"encoding/json"
	"math"

	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
)

// faces holds each seat's portrait as a phone draws it: a list of the game's own pictures in a square of 100.
// Each is [name, tint, x, y, width, height, mirrored, degrees, pivot x, pivot y].
type faces map[int]json.RawMessage

func (f *faces) of(seat int, seed uint64) json.RawMessage {
	if face, ok := (*f)[seat]; ok {
		return face
	}
	var c paint.Canvas
	c.Reset(paint.Pt(100, 100))
	character.Portrait(&c, paint.R(0, 0, 100, 100), character.LookFor(seat, seed), character.Pose{Time: 1})
	short := func(x float32) float64 { return math.Round(10*float64(x)) / 10 }
	var layers [][]any
	for _, op := range c.Ops {
		if b := op.Box; op.Kind == paint.KindSprite && b.Y < 100 {
			pivot := b.At(op.Pivot.X, op.Pivot.Y)
			if op.Flag {
				pivot = b.At(1-op.Pivot.X, op.Pivot.Y)
			}
			layers = append(layers, []any{
				op.Name, op.Color >> 8, short(b.X), short(b.Y), short(b.W), short(b.H), op.Flag, short(op.Angle * 180 / math.Pi), short(pivot.X), short(pivot.Y),
			})
		}
	}
	if *f == nil {
		*f = faces{}
	}
	(*f)[seat], _ = json.Marshal(layers)
	return (*f)[seat]
}
