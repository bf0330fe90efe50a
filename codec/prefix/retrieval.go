package prefix

import "slices"

// A Retrieval is Ryabko's retrieval tree (§5 of his paper). It files items that are ranked by how
// often they are wanted, the frequencies being unknown. A search takes one step for each letter of
// a key, and the mean number of steps is within [OrderedLimit] + 1 of the entropy, whatever the
// frequencies. It is immutable.
type Retrieval[T comparable] struct {
	keys  *RadixCode
	items []T
	rank  map[T]int
}

// NewRetrieval files distinct items, most wanted first, under keys over radix letters.
func NewRetrieval[T comparable](items []T, radix int) (*Retrieval[T], error) {
	lengths, err := OrderedLengths(len(items), radix)
	if err != nil {
		return nil, err
	}
	keys, err := CanonicalRadix(lengths, radix)
	if err != nil {
		return nil, err
	}
	rank := make(map[T]int, len(items))
	for i, item := range items {
		if earlier, seen := rank[item]; seen {
			return nil, invalid("items %d and %d are the same", earlier+1, i+1)
		}
		rank[item] = i
	}
	return &Retrieval[T]{keys, slices.Clone(items), rank}, nil
}

// Key returns the letters that lead to an item, and whether it is filed.
func (t *Retrieval[T]) Key(item T) (key []byte, found bool) {
	i, found := t.rank[item]
	if !found {
		return nil, false
	}
	return t.keys.Word(i), true
}

// Find follows letters from the root until it reaches an item, and returns it with the number of
// steps taken. It fails as [RadixCode.Decode] does.
func (t *Retrieval[T]) Find(letters []byte) (item T, steps int, err error) {
	i, steps, err := t.keys.Decode(letters)
	if err != nil {
		return item, 0, err
	}
	return t.items[i], steps, nil
}

// OrderedSearch returns the retrieval tree for a search by comparisons: an alphabetic code, in
// which each bit answers "before or after?". ranks[i] is the place of the i-th item, in sorted
// order, among the most wanted; each of 0 to len(ranks)-1 must appear once. No item takes more
// than one step beyond its word in [Ordered], whose own lengths serve if ranks are in order.
func OrderedSearch(ranks []int) (*Code, error) {
	ordered, err := OrderedLengths(len(ranks), 2)
	if err != nil {
		return nil, err
	}
	lengths, weights := make([]int, len(ranks)), make([]float64, len(ranks))
	for i, rank := range ranks {
		if rank < 0 || rank >= len(ranks) || ordered[rank] == 0 {
			return nil, invalid("item %d has rank %d, and each of 0 to %d must appear once", i+1, rank, len(ranks)-1)
		}
		lengths[i], weights[i], ordered[rank] = ordered[rank], float64(len(ranks)-rank), 0
	}
	return makeAlphabetic(lengths, weights)
}
