package village

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/babblebrook/babblebrook/codec"
	"github.com/babblebrook/babblebrook/game/world"
)

// ReadFile reads what [Record.File] wrote, also after an editor has saved it with a
// byte-order mark or as UTF-16. It parses as it reads, so r can show progress, and can
// cancel with an error, which is returned as it is. Other errors wrap [ErrDamaged],
// [ErrOversized] or [ErrNewer].
func ReadFile(r io.Reader) (Record, error) {
	source := &boundedReader{r: r}
	text := transform.NewReader(source, transform.Chain(unicode.BOMOverride(transform.Nop), encoding.UTF8Validator))
	f := fileReader{json: json.NewDecoder(text), fields: map[string]json.RawMessage{}}
	f.json.DisallowUnknownFields()
	record, err := f.read()
	switch {
	case source.err != nil:
		return Record{}, source.err
	case err == nil:
		return record.checked()
	case errors.Is(err, ErrNewer), errors.Is(err, ErrOversized):
		return Record{}, err
	}
	return Record{}, fmt.Errorf("%w: %s", ErrDamaged, f.explain(err))
}

// boundedReader keeps the source's own errors apart from the parser's.
type boundedReader struct {
	r    io.Reader
	size int64
	err  error
}

func (b *boundedReader) Read(p []byte) (int, error) {
	n, err := b.r.Read(p)
	if b.size += int64(n); b.size > MaxFileBytes {
		err = fileTooBig()
	}
	if err != nil && !errors.Is(err, io.EOF) {
		b.err = err
	}
	return n, err
}

// fileReader takes the lists an item at a time, so that memory follows the limits on a
// world and not what a file claims.
type fileReader struct {
	json   *json.Decoder
	place  string // what is being read, for messages
	fields map[string]json.RawMessage
	events []Event
	edges  [][2]int
	words  []string

	meanings, priorMeanings []world.Meaning
}

func (f *fileReader) read() (Record, error) {
	if err := f.expect('{'); errors.Is(err, io.EOF) {
		return Record{}, errors.New("the file is empty")
	} else if err != nil {
		return Record{}, errors.New("this is not a village file, which starts with {")
	}
	for f.json.More() {
		if err := f.field(); err != nil {
			return Record{}, err
		}
	}
	if err := f.expect('}'); err != nil {
		return Record{}, err
	}
	f.place = ""
	if _, err := f.json.Token(); !errors.Is(err, io.EOF) {
		return Record{}, errors.New("something follows the closing }")
	}
	return f.record()
}

func (f *fileReader) expect(want json.Delim) error {
	got, err := f.json.Token()
	if err == nil && got != want {
		return fmt.Errorf("expected %v", want)
	}
	return err
}

func (f *fileReader) field() error {
	const maxFields = 100
	token, err := f.json.Token()
	if err != nil {
		return err
	}
	name, _ := token.(string)
	name = strings.ToLower(name) // as encoding/json matches names
	f.place = fmt.Sprintf("%.40q", name)
	if _, twice := f.fields[name]; twice || len(f.fields) == maxFields {
		return errors.New("one field too many")
	}
	var value json.RawMessage
	switch name {
	case "events":
		err = readList(f, "event", MaxEvents, f.addEvent)
	case "meanings":
		err = readList(f, "meaning", world.MaxMeanings, addMeaningTo(&f.meanings))
	case "prior_meanings":
		err = readList(f, "prior meaning", world.MaxMeanings, addMeaningTo(&f.priorMeanings))
	case "edges":
		err = readList(f, "edge", MaxEdges, f.addEdge)
	case "text":
		err = readList(f, "word", maxTextWords, f.addWord)
	default:
		err = f.json.Decode(&value)
	}
	f.fields[name] = value
	if err != nil {
		return err
	}
	// A newer file may go on in ways that this reader would take for damage.
	var version int
	if f.isVillage() && json.Unmarshal(f.fields["version"], &version) == nil && version > formatVersion {
		return fmt.Errorf("%w: the file is of version %d, and this one reads up to %d", ErrNewer, version, formatVersion)
	}
	return nil
}

func (f *fileReader) addEvent(stored fileEvent) error {
	e, err := stored.event()
	f.events = append(f.events, e)
	return err
}

func addMeaningTo(list *[]world.Meaning) func(fileMeaning) error {
	return func(m fileMeaning) error {
		*list = append(*list, world.Meaning(m))
		return nil
	}
}

// addEdge takes room for three ends, since decoding into an array would pad or cut a list unnoticed.
func (f *fileReader) addEdge(ends [3]*int) error {
	if ends[0] == nil || ends[1] == nil || ends[2] != nil {
		return errors.New("an edge is a list of two villagers")
	}
	f.edges = append(f.edges, [2]int{*ends[0], *ends[1]})
	return nil
}

func (f *fileReader) addWord(word string) error {
	f.words = append(f.words, word)
	return nil
}

func (f *fileReader) has(name string) bool {
	_, ok := f.fields[name]
	return ok
}

func (f *fileReader) isVillage() bool { return string(f.fields["format"]) == `"`+fileFormat+`"` }

func readList[T any](f *fileReader, noun string, most int, add func(T) error) error {
	if err := f.expect('['); err != nil {
		return err
	}
	for n := 1; f.json.More(); n++ {
		if n > most {
			return fmt.Errorf("%w: it has more than %d %ss", ErrOversized, most, noun)
		}
		var item T
		err := f.json.Decode(&item)
		if err == nil {
			err = add(item)
		}
		if err != nil {
			f.place = fmt.Sprint(noun, " ", n)
			return err
		}
	}
	return f.expect(']')
}

func (f *fileReader) head() (fileHead, error) {
	var h fileHead
	if !f.isVillage() {
		return h, fmt.Errorf("this is not a village file, whose format is %q", fileFormat)
	}
	// A default in place of a lost setting would silently play a different village.
	for _, name := range strings.Fields("version world protocol players hamlets epsilon rule seed rounds") {
		if value := string(f.fields[name]); value == "" || value == "null" {
			return h, fmt.Errorf("%q is missing", name)
		}
	}
	scalars := maps.Clone(f.fields)
	maps.DeleteFunc(scalars, func(_ string, value json.RawMessage) bool { return value == nil }) // the lists
	data, err := json.Marshal(scalars)
	if err != nil {
		return h, err
	}
	strict := json.NewDecoder(bytes.NewReader(data))
	strict.DisallowUnknownFields()
	if err := strict.Decode(&h); err != nil {
		return h, err
	}
	if h.Version < 1 || h.Players == 0 || h.Hamlets == 0 || h.Epsilon == 0 || h.Protocol == "" {
		return h, errors.New("version, players, hamlets, epsilon and protocol cannot be zero or empty")
	}
	return h, nil
}

func (f *fileReader) record() (Record, error) {
	h, err := f.head()
	if err != nil {
		return Record{}, err
	}
	c := Config{
		Skew: h.Skew, Protocol: codec.Protocol(h.Protocol), Players: h.Players, Hamlets: h.Hamlets, Epsilon: h.Epsilon,
		SwitchAfter: h.SwitchAfter, HalfLife: h.HalfLife, Repair: h.Repair, Seed: h.Seed, PriorSkew: h.PriorSkew, Delta: h.Delta,
	}
	if c.Rule, err = codec.ParseSwitchRule(h.Rule); err != nil {
		return Record{}, err
	}
	if h.Reach != nil || h.Rewire != 0 || f.has("edges") {
		c.Graph = &Graph{Reach: *cmp.Or(h.Reach, new(0)), Rewire: h.Rewire, Edges: f.edges}
	}
	if h.Prior != "" || f.has("prior_meanings") {
		if c.Prior, err = f.world(h.Prior, "prior_meanings", f.priorMeanings); err != nil {
			return Record{}, fmt.Errorf("the prior: %w", err)
		}
	}
	switch {
	case !f.has("text"):
		c.World, err = f.world(h.World, "meanings", f.meanings)
	case f.has("meanings"):
		err = errors.New(`a village has either "meanings" or a "text"`)
	default:
		c.Text, err = NewText(shownName(h.World), f.words)
	}
	return Record{c, f.events, h.Rounds}, err
}

// world returns the one whose meanings are in a field or, without that field, the built-in one of that name.
func (f *fileReader) world(name, field string, meanings []world.Meaning) (*world.World, error) {
	if f.has(field) {
		return world.New(shownName(name), meanings)
	}
	return world.Builtin(name)
}

// shownName cuts a name that is only for show. No file has a longer one.
func shownName(name string) string { return fmt.Sprintf("%.255s", name) }

// explain puts a parser's error in the terms of the file.
func (f *fileReader) explain(err error) string {
	cause := strings.TrimPrefix(err.Error(), "json: ")
	var wrongType *json.UnmarshalTypeError
	switch {
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		return "the file is cut short"
	case errors.Is(err, encoding.ErrInvalidUTF8):
		cause = "the text is not UTF-8: save it as UTF-8"
	case errors.As(err, &wrongType):
		cause = fmt.Sprintf("%q cannot be this %s", wrongType.Field, wrongType.Value)
	}
	if f.place != "" {
		return fmt.Sprintf("at %s: %.200s", f.place, cause)
	}
	return fmt.Sprintf("%.200s", cause)
}
