package prefix

import "math/bits"

// MaxBlock is the longest block that [Block] serves.
const MaxBlock = 20

// Block returns Ryabko's code for blocks of k tosses of a coin whose bias is unknown (§4 of his
// paper). A block's symbol is its tosses read as a binary number. Whatever the bias, the redundancy
// per toss is O(log k / k).
func Block(k int) (*Code, error) {
	lengths, err := BlockLengths(k, 2)
	if err != nil {
		return nil, err
	}
	return Canonical(lengths)
}

// BlockLengths returns the lengths of the [Block] code over radix letters.
func BlockLengths(k, radix int) ([]int, error) {
	if k < 1 {
		return nil, invalid("a block needs at least 1 toss, not %d", k)
	}
	if k > MaxBlock {
		return nil, tooLarge("blocks of %d tosses, and this code serves at most %d", k, MaxBlock)
	}
	n := 1 << k
	ordered, err := OrderedLengths(n, radix)
	if err != nil {
		return nil, err
	}
	// A coin that favours ones likes this order and any other coin likes its reverse, so the
	// two ends take turns at the short words. The paper gives both ends the lengths of even words,
	// and so the last block that of a word 0.
	mostOnes := sortedBy(n, func(a, b int) int { return bits.OnesCount(uint(b)) - bits.OnesCount(uint(a)) })
	lengths := make([]int, n)
	for j := range n / 2 {
		lengths[mostOnes[n-1-j]], lengths[mostOnes[j]] = ordered[2*j], ordered[2*j+1]
	}
	return lengths, nil
}
