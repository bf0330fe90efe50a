package village

import (
	"encoding/base64"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/world"
)

// MaxLinkBytes bounds a link's payload. Servers and chat programs cut longer ones.
const MaxLinkBytes = 8000

// Link returns the record as text that needs no escaping in a URL. It fails with
// [ErrOwnWorld] or [ErrOversized] where a file would do.
func (r Record) Link() (string, error) {
	r, _, err := r.validate()
	if err != nil {
		return "", err
	}
	c := r.Config
	if !isBuiltin(c.World) {
		return "", ErrOwnWorld
	}
	if c.Prior != nil && !isBuiltin(c.Prior) {
		return "", fmt.Errorf("%w, and its prior is one", ErrOwnWorld)
	}
	var w packer
	w.text(c.World.Name())
	w.text(string(c.Protocol))
	w.text(string(c.Rule))
	w.float(c.Epsilon)
	w.number(c.Seed)
	w.integers(int64(c.Players), int64(c.Hamlets), c.SwitchAfter, c.HalfLife, r.Rounds)
	w.flag(c.Repair)
	w.optional(c.Skew)
	version := r.version()
	if version >= 3 {
		packSettingsV3(&w, c)
	}
	if version == 1 {
		packEventsV1(&w, r.Events)
	} else {
		packEventsV2(&w, r.Events, c.World)
	}
	link := wrapLink(version, w)
	if len(link) > MaxLinkBytes {
		return "", fmt.Errorf("%w: its link would have %d characters, and the most is %d", ErrOversized, len(link), MaxLinkBytes)
	}
	return link, nil
}

// wrapLink adds the version and a checksum.
func wrapLink(version int, body []byte) string {
	body = binary.BigEndian.AppendUint32(slices.Clip(body), crc32.ChecksumIEEE(body))
	return strconv.Itoa(version) + "." + base64.RawURLEncoding.EncodeToString(body)
}

// ParseLink reads what [Record.Link] wrote, alone or as the parameter "village" of an
// address. Its errors wrap [ErrDamaged], [ErrOversized] or [ErrNewer].
func ParseLink(link string) (Record, error) {
	version, body, err := unwrapLink(link)
	if err != nil {
		return Record{}, err
	}
	u := unpacker{rest: body}
	var r Record
	c := &r.Config
	name, protocol, rule := u.text(), u.text(), u.text()
	c.Protocol, c.Epsilon, c.Seed = codec.Protocol(protocol), u.float(), u.number()
	c.Players, c.Hamlets, c.SwitchAfter, c.HalfLife, r.Rounds = u.small(), u.small(), u.integer(), u.integer(), u.integer()
	c.Repair, c.Skew = u.flag(), u.optional()
	if c.World, err = world.Builtin(name); err == nil {
		c.Rule, err = codec.ParseSwitchRule(rule)
	}
	if version >= 3 && err == nil {
		err = unpackSettingsV3(&u, c)
	}
	if version == 1 {
		r.Events = unpackEventsV1(&u)
	} else if err == nil {
		r.Events = unpackEventsV2(&u, c.World)
	}
	if u.failed {
		return Record{}, fmt.Errorf("%w: a value in the link is missing or out of range", ErrDamaged)
	}
	if err != nil {
		return Record{}, fmt.Errorf("%w: %w", ErrDamaged, err)
	}
	return r.checked()
}

// unwrapLink checks a link's size, version and checksum, and returns the version and
// the packed values.
func unwrapLink(link string) (int, []byte, error) {
	link = strings.TrimSpace(link)
	for _, mark := range []string{"?village=", "&village=", "#village="} {
		if _, after, found := strings.Cut(link, mark); found {
			link = after[:strings.IndexAny(after+"&", "&#")]
			break
		}
	}
	if len(link) > MaxLinkBytes {
		return 0, nil, fmt.Errorf("%w: the link has %d characters, and the most is %d", ErrOversized, len(link), MaxLinkBytes)
	}
	head, rest, found := strings.Cut(link, ".")
	version, err := strconv.ParseUint(head, 10, 16)
	if !found || err != nil || version == 0 {
		return 0, nil, fmt.Errorf("%w: this is not a link to a village", ErrDamaged)
	}
	if version > formatVersion {
		return 0, nil, fmt.Errorf("%w: the link is of version %d, and this one reads up to %d", ErrNewer, version, formatVersion)
	}
	body, err := base64.RawURLEncoding.Strict().DecodeString(rest)
	end := len(body) - crc32.Size
	if err != nil || end < 0 || binary.BigEndian.Uint32(body[end:]) != crc32.ChecksumIEEE(body[:end]) {
		return 0, nil, fmt.Errorf("%w: part of the link is missing or changed", ErrDamaged)
	}
	return int(version), body[:end], nil
}
