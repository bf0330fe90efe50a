package world

// progressStride is the work between two progress reports, in bytes or in steps of
// like cost. In a browser it takes a few milliseconds.
const progressStride = 16 << 10

// progressMeter turns positions within the stages of a read into one rising fraction.
type progressMeter struct {
	report   func(float64) error
	from, to float64
	size     int
	next     int
}

// begin starts a stage of the given size, at whose end the fraction is to,
// unless earlier stages have taken it further.
func (m *progressMeter) begin(to float64, size int) {
	m.from, m.to, m.size, m.next = m.to, max(m.to, to), size, 0
}

// update notes a position in the stage. An error means that the caller gave up.
func (m *progressMeter) update(position int) error {
	if position < m.next {
		return nil
	}
	return m.send(position)
}

func (m *progressMeter) send(position int) error {
	m.next = position + progressStride
	if m.report == nil {
		return nil
	}
	share := min(1, float64(position)/float64(max(1, m.size)))
	return m.report(min(m.to, m.from+(m.to-m.from)*share))
}

// finish reports that all is done.
func (m *progressMeter) finish() error {
	m.from, m.to = 1, 1
	return m.send(0)
}
