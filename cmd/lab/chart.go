package main

import (
	"cmp"
	"fmt"
	"html"
	"math"
	"slices"
	"strings"
)

// chart is panels of lines above one logarithmic x axis.
type chart struct {
	title, subtitle, xLabel string
	panels                  []panel
	marks                   []mark
}

type panel struct {
	label  string
	height float64
	lines  []line
}

// line is named at its right end, so that no colour has to be matched to a legend.
type line struct {
	name   string
	style  style
	points []dot
}

type dot struct {
	x float64
	y spread
}

// mark is a labelled moment on the x axis.
type mark struct {
	x     float64
	label string
}

type style struct {
	colour, dashes string
	guide          bool // a line to compare with, drawn thin and without its band
}

const ink = "#33283c"

func styleOf(i int) style {
	colours := []string{"#1f7a7a", "#c13a4d", "#7b55a3", "#b8621b", "#2f6fb0", "#3d7f45", "#8a5a3c", "#a3338f", "#6b6b1f", "#4a5568", "#c2410c"}
	dashes := []string{"none", "none", "none", "none", "9 3", "9 3", "9 3", "3 3", "3 3", "none", "9 3 2 3"}
	return style{colour: colours[i%len(colours)], dashes: dashes[i%len(dashes)]}
}

func guideStyle() style { return style{ink, "2 4", true} }

// The frame, in SVG units.
const (
	chartWidth = 860
	plotLeft   = 70
	plotRight  = 700
	plotTop    = 76
	panelGap   = 26
	lineHeight = 15
)

// drawing is a chart being turned into SVG.
type drawing struct {
	strings.Builder
	low, high float64 // the ends of the x axis
}

func (d *drawing) x(value float64) float64 {
	return plotLeft + (plotRight-plotLeft)*math.Log(value/d.low)/math.Log(d.high/d.low)
}

func (d *drawing) text(x, y float64, attributes, text string) {
	fmt.Fprintf(d, "<text x=\"%.1f\" y=\"%.1f\" %s>%s</text>\n", x, y, attributes, xmlText(text))
}

func (d *drawing) rule(x1, y1, x2, y2 float64, colour string) {
	fmt.Fprintf(d, "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>\n", x1, y1, x2, y2, colour)
}

// xmlText makes any text, such as a file's name, safe inside an element.
func xmlText(text string) string { return html.EscapeString(strings.Map(printable, text)) }

func (c chart) svg() []byte {
	d := drawing{low: math.Inf(1)}
	bottom := float64(plotTop - panelGap)
	for _, p := range c.panels {
		bottom += p.height + panelGap
		for _, l := range p.lines {
			d.low, d.high = min(d.low, l.points[0].x), max(d.high, l.points[len(l.points)-1].x)
		}
	}
	fmt.Fprintf(&d, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %.0f" role="img" font-family="sans-serif" font-size="13" fill="%s">`+
		"\n<title>%s</title>\n<rect width=\"100%%\" height=\"100%%\" fill=\"#fffdf7\"/>\n", chartWidth, bottom+56, ink, xmlText(c.title+". "+c.subtitle))
	d.text(plotLeft, 28, `font-size="18" font-weight="bold"`, c.title)
	d.text(plotLeft, 49, "", c.subtitle)
	top := float64(plotTop)
	for _, p := range c.panels {
		d.panel(p, top)
		top += p.height + panelGap
	}
	for _, tick := range logTicks(d.low, d.high) {
		d.text(d.x(tick), bottom+19, `text-anchor="middle"`, grouped(tick))
	}
	d.text((plotLeft+plotRight)/2, bottom+42, `text-anchor="middle"`, c.xLabel)
	labelled := math.Inf(-1)
	for _, m := range c.marks {
		x := d.x(min(max(m.x, d.low), d.high))
		d.rule(x, plotTop, x, bottom, "#b8a06a")
		if x-labelled >= 12 {
			d.text(-plotTop-4, x-4, `transform="rotate(-90)" text-anchor="end" font-size="12"`, m.label)
			labelled = x
		}
	}
	d.WriteString("</svg>\n")
	return []byte(d.String())
}

func (d *drawing) panel(p panel, top float64) {
	most := 0.0
	for _, l := range p.lines {
		for _, point := range l.points {
			most = max(most, point.y.mean)
		}
	}
	step := roundStep(cmp.Or(most, 1) / math.Floor(p.height/45))
	steps := math.Max(1, math.Ceil(most/step))
	bottom := top + p.height
	y := func(value float64) float64 { return bottom - p.height*min(max(value/(steps*step), 0), 1) }
	for _, tick := range logTicks(d.low, d.high) {
		d.rule(d.x(tick), top, d.x(tick), bottom, "#e6e0d4")
	}
	for i := range int(steps) + 1 {
		value := float64(i) * step
		d.rule(plotLeft, y(value), plotRight, y(value), "#e6e0d4")
		d.text(plotLeft-8, y(value)+4, `text-anchor="end"`, grouped(value))
	}
	d.rule(plotLeft, bottom, plotRight, bottom, ink)
	d.text(-(top+bottom)/2, 18, `transform="rotate(-90)" text-anchor="middle"`, p.label)
	for _, l := range p.lines {
		d.line(l, y)
	}
	d.names(p.lines, y, bottom)
}

func (d *drawing) line(l line, y func(float64) float64) {
	var middle, upper, lower []string
	spreads := false
	for _, p := range l.points {
		at := func(value float64) string { return fmt.Sprintf("%.1f,%.1f", d.x(p.x), y(value)) }
		middle, upper, lower = append(middle, at(p.y.mean)), append(upper, at(p.y.mean+p.y.sd)), append(lower, at(p.y.mean-p.y.sd))
		spreads = spreads || p.y.sd > 0
	}
	width := 2
	if l.style.guide {
		width = 1
	} else if spreads {
		slices.Reverse(lower)
		fmt.Fprintf(d, "<polygon points=\"%s\" fill=\"%s\" opacity=\".18\"/>\n", strings.Join(append(upper, lower...), " "), l.style.colour)
	}
	fmt.Fprintf(d, "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\" stroke-dasharray=\"%s\" stroke-linejoin=\"round\"/>\n",
		strings.Join(middle, " "), l.style.colour, width, l.style.dashes)
}

// names labels the lines from the lowest up, pushing apart those that would collide.
func (d *drawing) names(lines []line, y func(float64) float64, bottom float64) {
	end := func(l line) dot { return l.points[len(l.points)-1] }
	lines = slices.DeleteFunc(slices.Clone(lines), func(l line) bool { return l.name == "" })
	slices.SortStableFunc(lines, func(a, b line) int { return cmp.Compare(end(a).y.mean, end(b).y.mean) })
	place := bottom + lineHeight
	for _, l := range lines {
		place = min(y(end(l).y.mean), place-lineHeight)
		d.rule(d.x(end(l).x)+3, y(end(l).y.mean), plotRight+20, place, l.style.colour)
		d.text(plotRight+24, place+4, `fill="`+l.style.colour+`"`, l.name)
	}
}
