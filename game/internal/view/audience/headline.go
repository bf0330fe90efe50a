package audience

import (
	"github.com/babblebrook/babblebrook/game/internal/art/character"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/phones"
	"github.com/babblebrook/babblebrook/game/internal/view/audience/rules"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
)

// storyTime is for how many seconds of a reveal the headline tells of one chat, before it names a word that is catching on.
const storyTime = 4.5

func (r *Room) headline(u *ui.UI) string {
	g := r.Game
	switch {
	case r.cutOff():
		return u.T("room.cut-off")
	case g.Phase == rules.Lobby && r.link.Status == phones.NoRelay:
		return u.T("room.alone")
	case g.Phase == rules.Lobby && len(g.People()) == 0:
		return u.T("room.welcome")
	case g.Phase == rules.Lobby:
		return u.T("room.rules")
	case g.Phase == rules.Reveal && g.Clock > storyTime && len(g.Summary().Trends) > 0:
		t := g.Summary().Trends[0]
		return u.T("room.trend", lang.Str("name", character.Name(t.Coiner, g.Seed)), lang.Str("word", t.Word),
			lang.Str("thing", words.Label(u, g.Things[t.Thing].Meaning)), lang.Int("n", t.Copiers))
	case g.Phase == rules.Reveal:
		return r.story(u)
	case g.Paused:
		return u.T("room.paused")
	case len(g.People()) == 0:
		return u.T("room.simulated")
	case g.TwistOf(g.Round) != "":
		return u.T(u.Join("room.twist.", string(g.TwistOf(g.Round))))
	}
	return u.T(u.ID("room.prompt", [...]int{0, 0, 1, 2, 3, 2, 4, 3, 2, 4, 2}[g.Round]))
}

// story tells of the chat that the green is acting out.
func (r *Room) story(u *ui.UI) string {
	g := r.Game
	i := r.green.featured
	if i < 0 {
		return u.T("room.paused")
	}
	c := g.Now()[i]
	// A move that a villager made for a silent person is not put down to them.
	name := func(seat int, inPerson bool) string {
		if !inPerson && g.Summary().OfPeople {
			return u.T("room.bot", lang.Str("name", character.Name(seat, g.Seed)))
		}
		return character.Name(seat, g.Seed)
	}
	args := []lang.Arg{
		lang.Str("speaker", name(c.Speaker, c.Spoke)), lang.Str("listener", name(c.Listener, c.Picked)),
		lang.Str("word", c.Word), lang.Str("meant", words.Label(u, g.Things[c.Thing].Meaning)),
	}
	switch {
	case c.Understood() && c.Word == g.Things[c.Thing].Text:
		return u.T("room.spelled", args...)
	case c.Understood():
		return u.T("room.understood", args...)
	case c.Heard == rules.Lost:
		return u.T("room.lost", args...)
	}
	return u.T("room.misheard", append(args, lang.Str("heard", words.Label(u, g.Things[c.Heard].Meaning)))...)
}
