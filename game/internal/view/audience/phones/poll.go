package phones

// pollTurns is where the numbers of polls' turns start, far above any game's.
const pollTurns = 1 << 30

// Poll takes the place of the game on the phones. With no options, it only has people look up.
type Poll struct {
	Number   int // tells it from other polls
	Question string
	Options  []Option
	Votes    map[int]int // each seat's choice
	Closed   bool
	Answer   int // the right option, or -1 while that is not known

	revision int
}

// Option is something to vote for.
type Option struct {
	Label   string `json:"label"`
	Picture string `json:"picture,omitempty"` // of a thing
}

// vote counts a seat's latest choice.
func (p *Poll) vote(seat, turn, choice int) {
	if turn == pollTurns+p.Number && !p.Closed && choice >= 0 && choice < len(p.Options) {
		p.Votes[seat] = choice
		p.revision++
	}
}

// Close ends the voting, and gives the answer or -1.
func (p *Poll) Close(answer int) {
	if !p.Closed || p.Answer != answer {
		p.Closed, p.Answer = true, answer
		p.revision++
	}
}

func (p *Poll) changes() int {
	if p == nil {
		return 0
	}
	return p.revision
}

// Count returns the votes for an option.
func (p *Poll) Count(option int) (n int) {
	for _, choice := range p.Votes {
		if choice == option {
			n++
		}
	}
	return n
}
