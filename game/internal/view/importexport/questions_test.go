package importexport_test

import (
	"os"
	"testing"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/testkit/playtest"
)

const (
	catalogue = "English,Deutsch,Shelf,Count,Weight,Found\npot,Topf,A-1,45,950,1854\nbronze axe,Bronzeaxt,A-2,12,130,1820\ncoin,Münze,B-1,120,14000,1998\n"
	chat      = "3/14/24, 9:10 PM - Ada: is the boat in\n3/14/24, 9:13 PM - Tom: <Media omitted>\n3/14/24, 9:16 PM - Ada: the boat is late\n"
	ranking   = "word,rank\nof,2\nthe,1\nboat,3\n"
	turkish   = "\xFD\xFE\xFDk,3\nsu,1\n"
)

// answer taps a control that has the file read again, and returns the text of an item of the result.
func answer(t *testing.T, p *playtest.Player, control, id string) string {
	t.Helper()
	p.Tap(control)
	return await(t, p, id)
}

func TestQuestionsFit(t *testing.T) {
	playtest.Everywhere(t, "scene=sandbox", func(t *testing.T, p *playtest.Player) {
		p.DT = 0.25
		for name, file := range map[string]string{"columns": catalogue, "ranks": ranking, "letters": turkish} {
			p.Drop(name+".csv", []byte(file))
			await(t, p, "problem")
			p.Shot(name)
			p.Tap("adjust")
			p.Tap("back")
		}
		p.Drop("chat.txt", []byte(chat))
		await(t, p, "omitted-speakers")
		p.Shot("chat")
	})
}

func TestTheColumnsAreTapped(t *testing.T) {
	p := playtest.New(t, playtest.Phone(), "")
	p.Drop("finds.csv", []byte(catalogue))
	holds(t, await(t, p, "tap"), "things")
	holds(t, answer(t, p, "column-2", "tap"), "how often")
	holds(t, p.Text("column-2"), "Deutsch: Things")
	p.Tap("more-columns")
	p.Shot("counts")
	holds(t, answer(t, p, "column-4", "top-0"), "Münze: 67.8")
	p.Tap("pick-things")
	p.Tap("more-columns")
	holds(t, answer(t, p, "column-1", "top-0"), "coin: 67.8")
	p.Tap("start")
}

func TestQuestionsAreAnsweredByKeyboard(t *testing.T) {
	p := playtest.New(t, playtest.Phone(), "")
	p.Drop("finds.csv", []byte(catalogue))
	for _, id := range []string{"column-1", "more-columns", "column-5"} {
		await(t, p, id)
		p.TabTo(id)
		p.Press(host.ActionConfirm)
	}
	holds(t, await(t, p, "top-0"), "coin: 92.8")
}

func TestOtherReadingsAreOffered(t *testing.T) {
	workbook, err := os.ReadFile("testdata/classes.ods")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct{ file, control, top string }{
		{ranking, "kind-ranks", "the: 56.7"},
		{"good day\nall right\ngood day\n", "kind-lines", "good day: 66.7"},
		{"ID,Object\n1043,axe\n2210,pot\n2211,pot\n", "kind-lines", "pot: 66.7"},
		{"7 It rained.\n9 It snowed.\n2 It froze.\n", "kind-text", "it: 50"},
		{turkish, "encoding-0", "ışık: 75"},
		{string(workbook), "sheet-2", "jam: 75"},
	} {
		p := playtest.New(t, playtest.Wide(), "")
		p.Drop("file", []byte(c.file))
		await(t, p, c.control)
		holds(t, answer(t, p, c.control, "top-0"), c.top)
	}
}

func TestAFileNamedAtStartSaysWhatWasLeftOut(t *testing.T) {
	options := playtest.Options(t, "scene=sandbox")
	options.WorldFile = new(playtest.File("chat.txt", []byte(chat)))
	holds(t, await(t, playtest.On(t, playtest.NewPlatform(), playtest.Wide(), options), "toast"), "Left out: Times · Speakers")
}
