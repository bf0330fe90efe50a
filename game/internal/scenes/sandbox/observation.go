package sandbox

import (
	"cmp"
	"math"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/gfx/typeface"
	"github.com/babblebrook/babblebrook/game/internal/sound"
	"github.com/babblebrook/babblebrook/game/internal/ui"
	"github.com/babblebrook/babblebrook/game/internal/ui/lang"
	"github.com/babblebrook/babblebrook/game/internal/view/driver"
	"github.com/babblebrook/babblebrook/game/internal/view/events"
	"github.com/babblebrook/babblebrook/game/internal/view/protocols"
	"github.com/babblebrook/babblebrook/game/internal/view/stage"
	"github.com/babblebrook/babblebrook/game/internal/view/words"
	"github.com/babblebrook/babblebrook/game/village"
)

// observeTime is how long an action takes to show its effect, in seconds at normal speed.
const observeTime = 11

// observation follows one action. It says what to look at, sets the speed of time so
// that the effect shows within seconds however old the village is, and then reports.
type observation struct {
	span    int64   // the rounds that the effect needs
	seconds float64 // in which to play them; observeTime if zero
	steady  bool    // at one speed, and not slowly at first

	shown    report
	conclude func() report // gives the report, once the span is over
	lasting  bool          // it turns live once the span is over
	live     bool          // judge is asked all the time instead
	then     func(*ui.UI)  // is done in place of a report

	gauge  func() gauge
	token  string                    // the art that some villagers hold up
	holder func(village.Person) bool // and who they are

	start int64
	over  bool
}

// report is a hint, kept as figures so that it follows a change of language.
type report struct {
	key          string
	offer        string  // an action to invite
	thing, other string  // texts of meanings
	was, n       float64 // before and after
	name         string  // a villager's name or a word's letters
	season       village.Season
	hamlets      [2]int
}

func (l *report) text(u *ui.UI, v *village.Village) string {
	was, n, thing := lang.Mean("was", l.was), lang.Mean("n", l.n), lang.Str("thing", quotable(u, v, l.thing))
	if l.was == math.Trunc(l.was) && l.n == math.Trunc(l.n) {
		was, n = lang.Int("was", int(l.was)), lang.Int("n", int(l.n))
	}
	if l.hamlets[0] != l.hamlets[1] {
		return u.T(l.key, lang.Str("word", l.name), thing, lang.Str("other", quotable(u, v, l.other)),
			lang.Str("a", stage.HamletName(u, l.hamlets[0])), lang.Str("b", stage.HamletName(u, l.hamlets[1])))
	}
	name := l.name
	if l.season != village.NoSeason {
		name = u.T(u.ID("sandbox.season", int(l.season)))
	}
	return u.T(l.key, was, n, thing, lang.Str("name", name), lang.Str("rule", protocols.In(v).Name(u)))
}

// quotable returns a meaning's name in a form that is safe in a hint, where stars mark stress and room is short.
func quotable(u *ui.UI, v *village.Village, text string) string {
	if text == "" {
		return ""
	}
	label := ui.Literal(words.Label(u, words.Meaning(v, text)))
	if start := typeface.Clip(label, events.LongestCoin); start != label {
		return u.Join(start, "…")
	}
	return label
}

// mostRounds bounds a span by what a phone can play in the time.
const mostRounds = 1_500_000

// rounds returns how many rounds a stretch of local time takes.
func (b *sandbox) rounds(localTime float64) int64 {
	return int64(min(localTime*float64(b.village().Status().Players)/2, mostRounds))
}

// memorySpan returns the local time that it takes for new rounds to weigh as much as what the villagers remember.
func (b *sandbox) memorySpan() float64 {
	v := b.village()
	past := v.LocalTime()
	if c := v.Config(); c.HalfLife > 0 && !protocols.Of(c.Protocol).PerPair {
		past = min(past, float64(c.HalfLife))
	}
	return max(past, 300)
}

func (b *sandbox) observe(w *observation) {
	w.start, w.seconds = b.village().Rounds(), cmp.Or(w.seconds, observeTime)
	b.observation, b.props.due = w, 0
	if w.live {
		w.shown = w.conclude()
	}
}

// observeShortWords begins to watch an action that works on short words, or says why there are none.
func (b *sandbox) observeShortWords(w *observation) {
	switch protocol := b.village().Config().Protocol; {
	case protocols.Of(protocol).NeverShortens:
		w.stop(report{key: "sandbox.cannot.static", offer: actionNicknames})
	case protocol.Switches() && !slices.ContainsFunc(b.village().People(), func(p village.Person) bool { return p.Progress.Switched }):
		w.stop(report{key: "sandbox.cannot.yet", offer: actionNicknames})
		w.conclude, w.live = func() report {
			if switched, _ := b.screen.Stage.Switched(); switched > 0 {
				b.observation = nil // there is something else to look at now
			}
			return w.shown
		}, true
	}
	b.observe(w)
}

func (w *observation) stop(report report) { w.shown, w.over, w.live = report, true, w.lasting }

// progress returns the share of the observation's time that has passed.
func (w *observation) progress(v *village.Village) float64 {
	share := min(1, float64(v.Rounds()-w.start)/float64(max(1, w.span)))
	if w.steady {
		return share
	}
	return driver.RampProgress(share)
}

// follow keeps the observation and the props up to date, a few times a second.
func (b *sandbox) follow(u *ui.UI) {
	v := b.village()
	b.props.gatherFriends(u, v)
	if b.props.due != 0 && (u.Now < b.props.due || stage.MomentOf(v) == b.props.seen) {
		return
	}
	b.props.due, b.props.seen = u.Now+0.4, stage.MomentOf(v)
	switch w := b.observation; {
	case w == nil:
	case w.live:
		w.shown = w.conclude()
	case w.over || v.Rounds() < w.start+w.span:
	case w.then != nil:
		b.observation = nil
		w.then(u)
	default:
		w.stop(w.conclude())
		b.env.Sound.Play(sound.Star)
	}
	b.props.gather(b.village(), b.observation)
}

// rate returns the rounds a second that suit what is going on, or 0 to leave that to the usual time-lapse.
func (b *sandbox) rate() float64 {
	v := b.village()
	if w := b.observation; w != nil && !w.over && !w.live {
		if w.steady {
			return float64(w.span) / w.seconds
		}
		return driver.RampRate(v.Rounds()-w.start, w.span, w.seconds)
	}
	if _, changed := events.Latest(v); !changed || v.Config().Protocol.Switches() && !b.screen.Done() {
		return 0
	}
	// A calm pace also keeps short the replay of a village that has been played with for long.
	switch status := b.props.status; {
	case status.Season != village.NoSeason:
		return float64(b.props.season) / seasonTime
	case status.Generations:
		return events.Generation / 1.5
	default:
		return calmRate * float64(status.Players)
	}
}

// calmRate is in rounds a second for each villager.
const calmRate = 250

// greetSaved greets a village that has come from a link or a file. If a word was coined
// in it, the sign shows the last, and the player is asked for their own name.
func (b *sandbox) greetSaved() {
	w := &observation{}
	w.stop(report{key: "sandbox.saved"})
	b.screen.TellSpecials()
	var coined string
	for _, e := range b.village().Events() {
		b.done[string(e.Kind)] = true // so that an invitation does not switch off what is running
		if topic, _ := b.village().Topic(e.Meaning); e.Kind == village.EventCoin && topic.Coined {
			coined = e.Meaning
		}
	}
	if entry, ok := b.village().Entry(coined); ok {
		w.shown = report{key: "sandbox.saved.coined", thing: coined, offer: actionName}
		if entry.Short {
			w.shown.key, w.shown.name = "sandbox.saved.shrunk", ui.Literal(words.OfEntry(b.village(), entry).Letters)
		}
		if b.pin(w, coined); b.env.Kiosk {
			w.shown.offer = actionCoin
		}
	} else if craze := b.village().Status().Craze; craze != "" {
		b.pin(w, craze)
	}
	b.observe(w)
}
