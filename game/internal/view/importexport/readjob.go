package importexport

import (
	"bufio"
	"errors"
	"io"
	"strconv"
	"strings"
	"sync/atomic"
	"time"

	"github.com/babblebrook/babblebrook/game/internal/platform/host"
	"github.com/babblebrook/babblebrook/game/internal/platform/save"
	"github.com/babblebrook/babblebrook/game/village"
	"github.com/babblebrook/babblebrook/game/world"
)

// A browser runs one goroutine at a time, and draws only while all are asleep.
const (
	workTime = 8 * time.Millisecond
	napTime  = time.Millisecond
)

const wholeFile = 1000 // the steps in which progress is told

var errCancelled = errors.New("cancelled")

// readJob reads a file off the main goroutine.
type readJob struct {
	done      chan outcome
	progress  atomic.Int32
	cancelled atomic.Bool
	woke      time.Time
}

// outcome is what a file turned out to hold.
type outcome struct {
	progress bool // it is a progress file, which is for the menu to read
	saved    bool // it is a village file, sound or not
	record   village.Record
	world    *world.World
	report   world.Report
	err      error
}

func start(file host.File, options world.ReadOptions) *readJob {
	j := &readJob{done: make(chan outcome, 1), woke: time.Now()}
	go func() { j.done <- j.read(file, options) }()
	return j
}

func (j *readJob) cancel() { j.cancelled.Store(true) }

func (j *readJob) share() float32 { return float32(j.progress.Load()) / wholeFile }

func (j *readJob) read(file host.File, options world.ReadOptions) outcome {
	if file.Size > world.MaxFileBytes {
		if strings.HasSuffix(file.Name, village.FileExtension) {
			return outcome{saved: true, err: village.ErrOversized}
		}
		return outcome{err: &world.ReadError{Problem: world.ProblemTooLarge, Value: strconv.Itoa(world.MaxFileBytes >> 20)}}
	}
	opened, err := file.Open()
	if err != nil {
		return outcome{err: err}
	}
	defer opened.Close()
	const sniffed = 1024
	r := bufio.NewReader(opened)
	head, err := r.Peek(sniffed)
	if err != nil && !errors.Is(err, io.EOF) {
		return outcome{err: err}
	}
	if save.IsFile(head) {
		return outcome{progress: true}
	}
	if village.IsFile(head) {
		record, err := village.ReadFile(&progressReader{r: r, readJob: j, size: max(1, file.Size)})
		return outcome{saved: true, record: record, err: err}
	}
	options.Size, options.Progress, options.Preview = file.Size, j.advance, true
	w, report, err := world.Read(file.Name, r, options)
	return outcome{world: w, report: report, err: err}
}

// advance records progress, lets the screen have a turn, and says whether to stop.
func (j *readJob) advance(share float64) error {
	j.progress.Store(int32(min(share, 1) * wholeFile))
	if time.Since(j.woke) > workTime {
		time.Sleep(napTime)
		j.woke = time.Now()
	}
	if j.cancelled.Load() {
		return errCancelled
	}
	return nil
}

// progressReader tells a job how much has been read.
type progressReader struct {
	r          io.Reader
	readJob    *readJob
	read, size int64
}

func (m *progressReader) Read(p []byte) (int, error) {
	if err := m.readJob.advance(float64(m.read) / float64(m.size)); err != nil {
		return 0, err
	}
	n, err := m.r.Read(p[:min(len(p), 1<<16)])
	m.read += int64(n)
	return n, err
}
