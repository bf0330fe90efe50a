package relay

import "sync"

// peer is the sending side of a screen's or a phone's connection. Sending never waits.
type peer struct {
	queue chan []byte
	ended chan struct{}
	once  sync.Once
	why   refusal // set before ended is closed; empty if the peer may simply connect again
}

func newPeer(queue int) *peer {
	return &peer{queue: make(chan []byte, queue), ended: make(chan struct{})}
}

// send cuts off a peer that has fallen too far behind. It gets the whole state again when it returns.
func (p *peer) send(data []byte) {
	select {
	case p.queue <- data:
	default:
		p.end("")
	}
}

func (p *peer) end(why refusal) {
	p.once.Do(func() {
		p.why = why
		close(p.ended)
	})
}

func (p *peer) hasEnded() bool {
	select {
	case <-p.ended:
		return true
	default:
		return false
	}
}
