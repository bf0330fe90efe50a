package prefix

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/babblebrook/babblebrook/codec/bitstring"
)

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 0.0005) {
		t.Errorf("%s is %.5f, want %.3f", what, got, want)
	}
}

// tableRow picks the lengths that Ryabko's Table 1 shows.
func tableRow(c *Code) []int {
	var row []int
	for _, i := range []int{1, 2, 5, 10, 15, 25, 50, 100, 500, 1000, 10000} {
		if i <= c.Len() {
			row = append(row, c.Length(i-1))
		}
	}
	return row
}

func TestOrderedReferenceValues(t *testing.T) {
	for _, c := range []struct {
		n       int
		worst   float64
		lengths []int
	}{
		{5, 1.082, []int{1, 3, 5}},
		{10, 1.386, []int{1, 3, 5, 6}},
		{50, 2.082, []int{2, 4, 5, 6, 7, 8, 9}},
		{100, 2.082, []int{2, 4, 6, 7, 7, 8, 9, 10}},
		{500, 2.241, []int{2, 4, 6, 7, 8, 8, 9, 10, 13}},
		{1000, 2.350, []int{2, 4, 6, 7, 8, 8, 9, 10, 13, 14}},
		{10000, 3.000, []int{3, 5, 6, 7, 8, 9, 10, 11, 13, 14, 17}},
	} {
		code := must(Ordered(c.n))
		checkCode(t, code)
		if got := tableRow(code); !slices.Equal(got, c.lengths) {
			t.Errorf("n = %d: lengths %v, want %v", c.n, got, c.lengths)
		}
		worst := must(WorstCase(code.Lengths(), 2)).Redundancy
		near(t, fmt.Sprint("the worst redundancy of ", c.n), worst, c.worst)
		if rival := must(WorstCase(must(Levenshtein(c.n)).Lengths(), 2)).Redundancy; rival <= worst {
			t.Errorf("n = %d: Levenshtein's %v is not above %v", c.n, rival, worst)
		}
	}
}

func TestOrderedLengthsMatchExactFractions(t *testing.T) {
	power := func(a int) *big.Int { return new(big.Int).Exp(big.NewInt(int64(a)), big.NewInt(int64(a)), nil) }
	w, total := []*big.Rat{big.NewRat(1, 1)}, big.NewRat(1, 1)
	for n := 2; n <= 30; n++ {
		w = append(w, new(big.Rat).SetFrac(power(n-1), power(n)))
		total.Add(total, w[n-1])
		for _, radix := range []int{2, 3, 5, 10} {
			for i, got := range must(OrderedLengths(n, radix)) {
				want, reach := 0, new(big.Rat).Set(w[i])
				for ; reach.Cmp(total) < 0; want++ {
					reach.Mul(reach, big.NewRat(int64(radix), 1))
				}
				if got != want {
					t.Errorf("n = %d, radix %d: word %d has %d letters, want %d", n, radix, i+1, got, want)
				}
			}
		}
	}
}

func TestOrderedIsWithinALetterOfTheLimit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, radix := rapid.IntRange(2, 2000).Draw(t, "n"), rapid.IntRange(2, MaxRadix).Draw(t, "radix")
		lengths, limit := must(OrderedLengths(n, radix)), must(OrderedLimit(n, radix))
		if worst := must(WorstCase(lengths, radix)).Redundancy; worst < limit || worst > limit+1 {
			t.Fatalf("worst redundancy %v, limit %v", worst, limit)
		}
		c := must(CanonicalRadix(lengths, radix))
		for s := range c.Len() {
			word := c.Word(s)
			if got, used, err := c.Decode(append(word, 0)); got != s || used != lengths[s] || err != nil {
				t.Fatalf("word %v of %d decodes to %d in %d letters, %v", word, s, got, used, err)
			}
			if _, _, err := c.Decode(word[:len(word)-1]); !errors.Is(err, bitstring.ErrTruncated) {
				t.Fatalf("a cut word gives %v", err)
			}
		}
	})
}

func TestNoCodeBeatsTheOrderedLimit(t *testing.T) {
	for n := 2; n <= 9; n++ {
		limit := must(OrderedLimit(n, 2))
		for _, lengths := range allTrees(n) {
			if worst := must(WorstCase(lengths, 2)); worst.Redundancy < limit {
				t.Fatalf("%v has %+v, below %v", lengths, worst, limit)
			}
		}
		// Formula 16: with lengths of -log φ, unrounded, every flat start wastes just the limit.
		sum := 0.0
		for i, share := range must(OrderedDistribution(n)) {
			sum -= math.Log2(share)
			near(t, "the unrounded redundancy", sum/float64(i+1)-math.Log2(float64(i+1)), limit)
		}
	}
}

func TestNoOrderedDistributionIsWorseThanTheWorstCase(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		weights := drawWeights(t, 12)
		slices.Sort(weights)
		slices.Reverse(weights)
		lengths := rapid.SliceOfN(rapid.IntRange(1, 9), len(weights), len(weights)).Draw(t, "lengths")
		worst := must(WorstCase(lengths, 2))
		waste := func(w []float64) float64 { return must(MeanLength(w, lengths[:len(w)])) - must(Entropy(w)) }
		if flat := waste(slices.Repeat([]float64{1}, worst.First)); waste(weights) > flat+1e-12 || math.Abs(flat-worst.Redundancy) > 1e-12 {
			t.Fatalf("%+v, but these weights waste %v and the flat ones %v", worst, waste(weights), flat)
		}
	})
}

func TestLevenshtein(t *testing.T) {
	c := must(Levenshtein(10000))
	if got, want := tableRow(c), []int{1, 2, 7, 8, 8, 12, 13, 14, 17, 18, 22}; !slices.Equal(got, want) {
		t.Errorf("lengths %v, want %v", got, want)
	}
	if got, want := fmt.Sprint(c.Words()[:6]), "[0 10 1100 1101 1110000 1110001]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	near(t, "the worst redundancy of 5", must(WorstCase(c.Lengths()[:5], 2)).Redundancy, 1.278)
	near(t, "the worst redundancy of 10", must(WorstCase(c.Lengths()[:10], 2)).Redundancy, 2.178)
	for v, want := range c.Words() {
		var w bitstring.Writer
		if WriteLevenshtein(&w, uint64(v)); w.Bits() != want {
			t.Fatalf("%d is written %v, and listed as %v", v, w.Bits(), want)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		var w bitstring.Writer
		v := rapid.Uint64().Draw(t, "v")
		WriteLevenshtein(&w, v)
		r := bitstring.NewReader(w.Bits())
		if got, err := ReadLevenshtein(r); got != v || err != nil || r.Remaining() != 0 {
			t.Fatalf("%v reads as %d, %v", w.Bits(), got, err)
		}
	})
}

func TestBlockRedundancyFallsForEveryCoin(t *testing.T) {
	previous := math.Inf(1)
	for _, k := range []int{1, 4, 8, 12} {
		c, worst := must(Block(k)), 0.0
		checkCode(t, c)
		if sorted := slices.Sorted(slices.Values(c.Lengths())); !slices.Equal(sorted, must(OrderedLengths(1<<k, 2))) {
			t.Errorf("k = %d: the lengths are not those of the ordered code", k)
		}
		for tick := range 21 {
			p, weights := float64(tick)/20, make([]float64, 1<<k)
			for block := range weights {
				ones := float64(bits.OnesCount(uint(block)))
				weights[block] = math.Pow(p, ones) * math.Pow(1-p, float64(k)-ones)
			}
			worst = max(worst, must(MeanLength(weights, c.Lengths()))-must(Entropy(weights)))
		}
		// Word i goes to a block of probability at most 2/i, and w_i > 1/(e·i).
		bound := must(OrderedLimit(1<<k, 2)) + math.Log2(2*math.E) + 1
		if worst > bound || worst/float64(k) >= previous {
			t.Errorf("k = %d: %v bits a block, bound %v; before it was %v a toss", k, worst, bound, previous)
		}
		previous = worst / float64(k)
	}
}

// §4 gives block j the length of word 2j or 2(2^k − j). Only the last block's, of word 0, is a slip.
func TestThePrintedBlockLengthsLeaveRoomForTheLastBlock(t *testing.T) {
	for k := 1; k <= 10; k++ {
		n := 1 << k
		ordered, printed := must(OrderedLengths(n, 2)), []int{}
		for j := 1; j < n; j++ {
			printed = append(printed, ordered[2*min(j, n-j)-1])
		}
		if CompareKraft(printed) >= 0 {
			t.Errorf("k = %d: the printed lengths leave no room", k)
		}
	}
}

// That is the case of §5.
func TestOrderedSearchCostsNoMoreWhenKeysFollowPopularity(t *testing.T) {
	for n := 1; n <= 100; n++ {
		c := must(OrderedSearch(identity(n)))
		for i, length := range must(OrderedLengths(n, 2)) {
			if c.Length(i) > length {
				t.Fatalf("item %d of %d takes %d steps, against %d", i, n, c.Length(i), length)
			}
		}
	}
}

func TestRetrieval(t *testing.T) {
	items := []string{"fish", "apple", "rain", "bread", "sun", "wolf", "fire"}
	tree := must(NewRetrieval(items, 3))
	for i, want := range must(OrderedLengths(len(items), 3)) {
		key, _ := tree.Key(items[i])
		if got, steps, err := tree.Find(key); got != items[i] || steps != want || err != nil {
			t.Errorf("key %v of %s finds %s in %d steps, %v", key, items[i], got, steps, err)
		}
	}
	if _, found := tree.Key("dragon"); found {
		t.Error("an item that was never filed has a key")
	}
	for _, key := range [][]byte{{3}, {2, 2, 2, 2, 2, 2}} {
		if _, _, err := tree.Find(key); !errors.Is(err, ErrNoWord) {
			t.Errorf("key %v gives %v", key, err)
		}
	}
}

func TestOrderedSearchCostsAtMostOneMoreStep(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		ranks := rapid.Permutation(identity(rapid.IntRange(1, 200).Draw(t, "n"))).Draw(t, "ranks")
		c, plain := must(OrderedSearch(ranks)), must(OrderedLengths(len(ranks), 2))
		for i, rank := range ranks {
			if c.Length(i) > plain[rank]+1 {
				t.Fatalf("rank %d takes %d steps, against %d", rank, c.Length(i), plain[rank])
			}
		}
		if !IsAlphabetic(c.Words()) {
			t.Fatalf("%v is not alphabetic", c.Words())
		}
	})
}

func FuzzReadLevenshtein(f *testing.F) {
	for _, seed := range []string{"", "\x00", "\xe1", "\xf8\x00", "\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		r := bitstring.NewReader(bitsOf(data))
		var again bitstring.Writer
		if v, err := ReadLevenshtein(r); err == nil {
			WriteLevenshtein(&again, v)
		}
		if read := bitsOf(data).Slice(0, r.Pos()); read != again.Bits() {
			t.Fatalf("read %v, which is written %v", read, again.Bits())
		}
	})
}

func FuzzRadixDecode(f *testing.F) {
	f.Add(uint8(9), uint8(1), []byte{1, 2, 0})
	f.Add(uint8(200), uint8(254), []byte{255, 255})
	f.Add(uint8(0), uint8(0), []byte{})
	f.Fuzz(func(t *testing.T, n, radix uint8, letters []byte) {
		tree := must(NewRetrieval(identity(int(n)+1), 2+int(radix)%255))
		if item, steps, err := tree.Find(letters); err == nil {
			if key, _ := tree.Key(item); !slices.Equal(key, letters[:steps]) {
				t.Fatalf("%v finds %d, whose key is %v", letters, item, key)
			}
		}
	})
}
