package importexport

import (
	"errors"

	"github.com/babblebrook/babblebrook/game/internal/gfx/paint"
	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/village"
)

// mostAsked bounds the questions put to villagers for an exported dictionary, which is made within one frame.
const mostAsked = 500_000

// share is the dialog that gives the village away. Time stands still behind it,
// so that all that is taken shows the same moment.
type share struct {
	dialogs *Dialogs
	card    *postcard
	link    string
	linkErr error
}

func (d *share) Update(u *ui.UI) bool {
	v, env := d.dialogs.screen.Village(), d.dialogs.env
	if d.card == nil {
		d.card = newPostcard(v)
		d.link, d.linkErr = v.Record().Link()
	}
	address := env.Platform.Traits().Address
	about := "share.link.about"
	switch {
	case errors.Is(d.linkErr, village.ErrOwnWorld):
		about = "share.link.own"
	case d.linkErr != nil:
		about = "share.link.long"
	case address == "":
		about = "share.link.code"
	}
	sheet, beside := ui.Sheet{ID: "share", Title: u.T("share.title"), Width: 860}, !u.Narrow()
	return u.Sheet(sheet, func(column *paint.Rect) {
		left, right := *column, *column
		if beside {
			left = right.CutLeft(right.W * 0.48)
			right.CutLeft(ui.Pad)
		}
		d.postcard(u, &left)
		if !beside {
			right = left
		}
		if u.Card(&right, ui.Button{ID: "copy-link", Label: u.T("share.link"), Icon: "icons/link", Disabled: d.linkErr != nil}, u.T(about)) {
			d.copy(u, address)
		}
		d.files(u, &right)
		column.CutTop(max(left.Y, right.Y) - column.Y)
	})
}

func (d *share) postcard(u *ui.UI, column *paint.Rect) {
	zoom := column.W / cardWidth
	r := column.CutTop(cardHeight * zoom)
	u.Push()
	u.Shift(paint.Pt(r.X, r.Y))
	u.Zoom(paint.Point{}, zoom)
	d.card.draw(u)
	u.Pop()
	u.Frame(r, 3, 2, paint.Ink)
	column.CutTop(ui.Gap)
	env := d.dialogs.env
	camera := env.Camera
	if camera != nil && u.Buttons(column, ui.Button{ID: "postcard", Label: u.T("share.postcard"), Icon: "icons/camera"}) == 0 {
		// The card is a picture: it is the same whatever the player's text size.
		sheet := ui.New(u.Family, u.Catalog)
		sheet.Begin(paint.Pt(cardWidth, cardHeight), 0)
		d.card.draw(sheet)
		if data, err := camera(&sheet.Canvas, cardPixels); !env.Failed(u, err) {
			env.Export(u, "babblebrook-postcard.png", data, "")
		}
	}
	column.CutTop(ui.Gap)
}

func (d *share) files(u *ui.UI, column *paint.Rect) {
	v, env := d.dialogs.screen.Village(), d.dialogs.env
	card := func(id, icon string) bool {
		key := u.Join("share.", id)
		return u.Card(column, ui.Button{ID: u.Join("save-", id), Label: u.T(key), Icon: icon}, u.T(u.Join(key, ".about")))
	}
	format := env.CSVFormat(u)
	if card("village", "icons/download") {
		if data, err := v.Record().File(); !env.Failed(u, err) {
			env.Export(u, "babblebrook"+village.FileExtension, data, "")
		}
	}
	if card("dictionary", "icons/book") {
		most := mostAsked / v.Status().Players
		note := ""
		if len(v.Topics()) > most {
			note = "\n" + u.T("share.dictionary.cut", lang.Int("most", most))
		}
		env.Export(u, "babblebrook-dictionary.csv", village.DictionaryCSV(v.Dictionary(most), format), note)
	}
	if card("curve", "icons/chart") {
		env.Export(u, "babblebrook-curve.csv", village.CurveCSV(v.Curve(), format), "")
	}
}

func (d *share) copy(u *ui.UI, address string) {
	link := d.link
	if address != "" {
		link = address + "?village=" + link
	}
	env := d.dialogs.env
	host.Ask(env.Platform, host.Request{Kind: host.RequestCopy, Data: []byte(link)}, func(file string, err error) {
		switch {
		case env.Failed(u, err):
		case file != "":
			env.Toast(u.T("share.link.saved", lang.Str("file", file)))
		default:
			env.Toast(u.T("share.link.copied"))
		}
	})
}
