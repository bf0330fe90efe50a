package world

import (
	"errors"
	"io"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
)

// MaxFileBytes is the size of the largest file that Read accepts: 50 MB.
const MaxFileBytes = 50 << 20

// Read makes a world of the given name from a player's file: a text, whose words
// are counted, or a table of meanings and weights. Either may be an office file, and
// a text may be subtitles, a chat, a web page or the like. Of the name, only an ending
// for HTML or Markdown affects the reading. It takes time in proportion to the file's
// size. The weights are reduced to lowest terms, so counts and exact percentages of
// them give the same world.
//
// A file that is unusable or ambiguous gives a [*ReadError], beside a Report of
// what had been found out by then. [Report.Advice] says how to answer it.
func Read(name string, r io.Reader, opts ReadOptions) (*World, Report, error) {
	if err := opts.check(); err != nil {
		return nil, Report{}, err
	}
	rd := fileReader{name: name, opts: opts, progress: progressMeter{report: opts.Progress}}
	w, err := rd.read(name, r)
	for _, o := range rd.job.Omitted {
		rd.report.Omitted = append(rd.report.Omitted, Omission{string(o.Part), o.Count, excerpt(strings.ToValidUTF8(o.Example, ""))})
	}
	if err == nil && !opts.Preview {
		rd.report.Rows, rd.report.Readings = nil, nil
	}
	if e, ok := errors.AsType[*ReadError](err); ok && rd.report.Offers == nil {
		rd.report.Offers = slices.DeleteFunc(e.Problem.offers(), func(k Kind) bool { return k == opts.Kind || k == KindText && rd.namedWeights })
	}
	return w, rd.report, err
}

// fileReader is the state of one call of Read.
type fileReader struct {
	name         string // of the file
	opts         ReadOptions
	progress     progressMeter
	job          extract.Job
	report       Report
	counts       counts
	numbers      int  // met in running text, where they are not words
	turkish      bool // in running text, I is the capital of ı
	namedWeights bool // a header has shown that the file is no running text
}

func (rd *fileReader) read(name string, r io.Reader) (*World, error) {
	data, err := rd.load(r)
	if err != nil {
		return nil, err
	}
	if err := rd.count(data); err != nil {
		return nil, err
	}
	return rd.build(name)
}

// load reads the whole file, since its end may decide how its start is read.
func (rd *fileReader) load(r io.Reader) ([]byte, error) {
	tooLarge := &ReadError{Problem: ProblemTooLarge, Value: strconv.Itoa(MaxFileBytes >> 20)}
	size := max(rd.opts.Size, sizeOf(r))
	if size > MaxFileBytes {
		return nil, tooLarge
	}
	const piece = 256 << 10
	rd.progress.begin(0.05, int(size))
	data := make([]byte, 0, size+1) // one spare byte, to meet the end without growing
	for {
		if len(data) == cap(data) {
			data = slices.Grow(data, min(len(data)+piece, MaxFileBytes+1-len(data)))
		}
		n, err := r.Read(data[len(data):min(len(data)+piece, cap(data))])
		data = data[:len(data)+n]
		rd.report.Bytes = int64(len(data))
		switch {
		case len(data) > MaxFileBytes:
			return nil, tooLarge
		case errors.Is(err, io.EOF):
			return data, nil
		case err != nil:
			return nil, &ReadError{Problem: ProblemUnreadable, Value: err.Error(), cause: err}
		}
		if err := rd.progress.update(len(data)); err != nil {
			return nil, err
		}
	}
}

// sizeOf returns how much r holds, or 0 if it cannot tell.
func sizeOf(r io.Reader) int64 {
	switch r := r.(type) {
	case interface{ Len() int }:
		return int64(max(0, r.Len()))
	case interface{ Stat() (fs.FileInfo, error) }:
		if info, err := r.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}
