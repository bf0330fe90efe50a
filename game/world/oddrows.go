package world

import "errors"

// oddRows decides whether the rows that cannot be used are slips in a long list, to be
// left out and reported, or a sign that the file is not what it was taken for.
type oddRows struct {
	faults         []*ReadError // the first few
	lines          []int
	good, lastGood int // how many rows are not odd, and the line of the last
}

// add notes a row's fault. It returns an error if there is no point in reading on.
func (o *oddRows) add(err error) error {
	const judged, hopeless = 10, 1000
	fault, ok := errors.AsType[*ReadError](err)
	if !ok || fault.Problem == ProblemExtraCell { // it befalls the largest counts, which matter most
		return err
	}
	if o.lines = append(o.lines, fault.Line); len(o.faults) < judged {
		o.faults = append(o.faults, fault)
	}
	if len(o.lines) > o.good+hopeless {
		return o.faults[0]
	}
	return nil
}

// verdict returns the first fault that refuses the table, or nil if all may be left out.
func (o *oddRows) verdict() error {
	const goodForEach = 20 // beyond the first odd row
	for _, fault := range o.faults {
		needed := 10
		switch {
		case fault.Problem == ProblemTooLong, fault.Problem == ProblemNoMeaning, fault.Line > o.lastGood && fault.Problem == ProblemNoWeight:
			needed = 3
		case fault.Problem == ProblemNoWeight, fault.Line > o.lastGood && fault.Problem == ProblemNotNumber:
			needed = 4
		}
		if o.good < needed || len(o.lines) > 1+o.good/goodForEach {
			return fault
		}
	}
	return nil
}
