package playtest

import (
	"io/fs"
	"slices"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
)

// Platform is a host.Platform that a test controls. Give one to a second Player
// to see what a return visit finds.
type Platform struct {
	Has      host.Traits
	Stored   map[string][]byte
	Fault    error // if set, storage fails with it
	Requests []host.Request
	Pending  bool // if set, Do gives no outcome: the test calls the request's Done

	// Relay is one that is not there, unless a test sets it.
	host.Relay

	events []host.Event
	entry  entry
}

// NewPlatform returns a platform like a browser's, with empty storage.
func NewPlatform() *Platform {
	return &Platform{
		Has:    host.Traits{CanPickFile: true, CanFullscreen: true, Address: "https://example.org/babblebrook/"},
		Stored: map[string][]byte{},
	}
}

// HasRelay implements host.Relay.
func (p *Platform) HasRelay() bool { return p.Relay != nil }

// Traits implements host.Platform.
func (p *Platform) Traits() host.Traits { return p.Has }

// Events implements host.Platform.
func (p *Platform) Events(dst []host.Event) []host.Event {
	dst, p.events = append(dst, p.events...), p.events[:0]
	return dst
}

// Describe implements host.Platform.
func (*Platform) Describe(host.View) {}

// Load implements host.Platform.
func (p *Platform) Load(name string) ([]byte, error) {
	if p.Fault != nil {
		return nil, p.Fault
	}
	if data, ok := p.Stored[name]; ok {
		return data, nil
	}
	return nil, fs.ErrNotExist
}

// Store implements host.Platform.
func (p *Platform) Store(name string, data []byte) error {
	if p.Fault == nil {
		p.Stored[name] = slices.Clone(data)
	}
	return p.Fault
}

// Do implements host.Platform.
func (p *Platform) Do(r host.Request) (string, error) {
	p.Requests = append(p.Requests, r)
	if p.Pending {
		return "", host.ErrPending
	}
	return "", nil
}
