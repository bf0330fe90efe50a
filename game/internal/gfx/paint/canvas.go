// Package paint records a frame as a list of drawing operations. It knows
// nothing of Ebitengine, so scenes run and are tested without a display;
// package render turns the list into pixels.
package paint

import "slices"

// Kind says what an Op draws.
type Kind uint8

// The kinds of Op.
const (
	KindRect       Kind = iota + 1 // Box, with corners of radius Size
	KindEllipse                    // inside Box
	KindPolygon                    // the convex polygon Points[From:To]
	KindLine                       // through Points[From:To], Size wide
	KindSprite                     // the art Name, in Box, turned by Angle about Pivot
	KindText                       // Name, from the baseline point (Box.X, Box.Y)
	KindSystemText                 // likewise, in the system's fonts, in which it is Box.W wide
)

// Op is one drawing operation, in layout units with every Push applied.
type Op struct {
	Kind        Kind
	Flag        bool // text: bold; sprite: mirrored; line: closed
	Stretch     bool // sprite: fill Box instead of keeping the art's shape
	RightToLeft bool // system text
	Color       Color
	Box         Rect
	Clip        Rect
	Size        float32
	Zoom        float32 // how much of a text's or sprite's size is animation, and so needs no new bitmap
	Angle       float32
	Pivot       Point // as shares of the art's size
	From, To    int32
	Name        string
}

// Canvas is a frame being recorded.
type Canvas struct {
	Size   Point // in layout units
	Ops    []Op
	Points []Point

	state state
	stack []state
}

type state struct {
	shift Point
	zoom  float32
	sharp float32 // the part of zoom that gets bitmaps of its own
	alpha float32
	clip  Rect
}

// Reset empties the canvas for a frame of the given size, keeping its memory.
func (c *Canvas) Reset(size Point) {
	c.Size, c.Ops, c.Points, c.stack = size, c.Ops[:0], c.Points[:0], c.stack[:0]
	c.state = state{zoom: 1, sharp: 1, alpha: 1, clip: Rect{W: size.X, H: size.Y}}
}

// Equal reports whether two canvases draw the same frame.
func (c *Canvas) Equal(d *Canvas) bool {
	return c.Size == d.Size && slices.Equal(c.Ops, d.Ops) && slices.Equal(c.Points, d.Points)
}

// Push saves the effects of Shift, Zoom, Magnify, Fade and Clip for Pop to restore.
func (c *Canvas) Push() { c.stack = append(c.stack, c.state) }

// Pop undoes all since the matching Push.
func (c *Canvas) Pop() {
	c.state, c.stack = c.stack[len(c.stack)-1], c.stack[:len(c.stack)-1]
}

// Shift moves what is drawn next.
func (c *Canvas) Shift(by Point) { c.state.shift = c.Place(by) }

// Zoom scales what is drawn next about a point. Bitmaps are stretched and not
// made anew, so this is the way to animate a size.
func (c *Canvas) Zoom(about Point, by float32) {
	c.state.shift = c.Place(about.Mul(1 - by))
	c.state.zoom *= by
}

// Magnify enlarges what is drawn next, with bitmaps of that size, so keep to a few factors.
// It returns the box to draw in so as to fill r.
func (c *Canvas) Magnify(r Rect, by float32) Rect {
	c.Zoom(r.At(0, 0), by)
	c.state.sharp *= by
	return Rect{r.X, r.Y, r.W / by, r.H / by}
}

// Fade multiplies the opacity of each thing that is drawn next.
func (c *Canvas) Fade(alpha float32) { c.state.alpha *= Clamp(alpha, 0, 1) }

// Clip confines what is drawn next to r.
func (c *Canvas) Clip(r Rect) { c.state.clip = c.Visible(r) }

// Place returns where p lands on the screen.
func (c *Canvas) Place(p Point) Point { return p.Mul(c.state.zoom).Add(c.state.shift) }

// PlaceRect returns where r lands on the screen.
func (c *Canvas) PlaceRect(r Rect) Rect {
	p := c.Place(Point{r.X, r.Y})
	return Rect{p.X, p.Y, r.W * c.state.zoom, r.H * c.state.zoom}
}

// Visible returns the part of the screen in which r shows.
func (c *Canvas) Visible(r Rect) Rect { return c.PlaceRect(r).Intersect(c.state.clip) }

func (c *Canvas) add(op Op) {
	if c.state.alpha < 1 {
		op.Color = op.Color.Alpha(c.state.alpha)
	}
	if op.Color&0xff == 0 || c.state.clip.Empty() || c.state.zoom <= 0 {
		return
	}
	op.Box, op.Clip = c.PlaceRect(op.Box), c.state.clip
	op.Size, op.Zoom = op.Size*c.state.zoom, c.state.zoom/c.state.sharp
	c.Ops = append(c.Ops, op)
}

func (c *Canvas) addPath(op Op, points []Point) {
	op.From = int32(len(c.Points))
	for _, p := range points {
		c.Points = append(c.Points, c.Place(p))
	}
	op.To = int32(len(c.Points))
	c.add(op)
}
