package world

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// script is the part that a character plays in finding words.
type script int

const (
	gap       script = iota
	spaced           // scripts with spaces between words, and digits
	ideograph        // a word by itself
	hiragana         // Japanese has no spaces, but a change of script often parts words
	katakana
	attached // accents and joiners, which go with the letter before
)

func scriptOf(r rune) script {
	switch {
	case r < utf8.RuneSelf:
		if r|0x20 >= 'a' && r|0x20 <= 'z' || isDigit(r) {
			return spaced
		}
		return gap
	case r >= 'ぁ' && r <= 'ゖ':
		return hiragana
	case r >= 'ァ' && r <= 'ヺ', r == 'ー':
		return katakana
	case r >= '⺀' && unicode.Is(unicode.Han, r):
		return ideograph
	case unicode.IsLetter(r), unicode.IsDigit(r):
		return spaced
	case unicode.IsMark(r), r == '\u200C', r == '\u200D':
		return attached
	}
	return gap
}

// readText counts the words of running text, in lower case.
func (rd *fileReader) readText(text string) error {
	if rd.job.Err != nil {
		return rd.job.Err
	}
	rd.report.Kind, rd.turkish = KindText, isTurkish(text)
	rd.progress.begin(countedAt, len(text))
	line, i := 1, 0
	if strings.HasPrefix(text, fence) { // its label, such as "text", is not a word
		i = max(0, strings.IndexByte(text, '\n'))
	}
	var broken []brokenWord
	for i < len(text) {
		if err := rd.progress.update(i); err != nil {
			return err
		}
		r, size := utf8.DecodeRuneInString(text[i:])
		if r == '\n' {
			line++
		}
		if s := scriptOf(r); s == gap || s == attached {
			i += size
			continue
		}
		end, err := rd.wordEnd(text, i)
		if err != nil {
			return err
		}
		word := text[i:end]
		if next, soft := afterHyphen(text, end); next == 0 || scriptOf(r) != spaced {
			err = rd.countWord(word, line)
		} else if end, err = rd.wordEnd(text, next); err == nil {
			if line++; soft {
				err = rd.countWord(word+text[next:end], line-1)
			} else {
				broken = append(broken, brokenWord{word, text[next:end], line - 1})
			}
		}
		if err != nil {
			return err
		}
		i = end
	}
	if err := rd.mendBrokenWords(broken); err != nil {
		return err
	}
	if rd.report.Entries == 0 {
		return &ReadError{Problem: ProblemNoWords}
	}
	// Likelier a table that has lost its meanings than a text.
	if rd.numbers > 2*rd.report.Entries && !rd.opts.wantsWords() {
		rd.report.Offers = nil
		return &ReadError{Problem: ProblemMostlyNumbers}
	}
	return nil
}

// wordEnd returns the end of the word that starts at start.
func (rd *fileReader) wordEnd(text string, start int) (int, error) {
	first, size := utf8.DecodeRuneInString(text[start:])
	s, i := scriptOf(first), start+size
	for i < len(text) {
		r, size := utf8.DecodeRuneInString(text[i:])
		next := scriptOf(r)
		if next == gap && r != ' ' && joins(text[start:i], r, text[i+size:]) {
			r, _ = utf8.DecodeRuneInString(text[i+size:])
			next = scriptOf(r)
		}
		if next != attached && (next != s || s == ideograph) {
			break
		}
		i += size
		if err := rd.progress.update(i); err != nil {
			return 0, err
		}
	}
	return i, nil
}

// joins reports whether a mark stays inside a word if more of the word follows.
func joins(before string, mark rune, after string) bool {
	switch mark {
	case '\'':
		return true
	case '·', '‧', '∙': // Catalan col·legi
		return before[len(before)-1]|0x20 == 'l' && after != "" && after[0]|0x20 == 'l'
	case '"', '״', '”': // a Hebrew abbreviation, but not a quotation after a one-letter prefix
		last, size := utf8.DecodeLastRuneInString(before)
		first, skip := utf8.DecodeRuneInString(after)
		second, _ := utf8.DecodeRuneInString(after[skip:])
		return isHebrew(last) && isHebrew(first) && (len(before) > size || !isHebrew(second) || !strings.ContainsRune("ובלמהכש", last))
	}
	return false
}

func isHebrew(r rune) bool { return r >= 'א' && r <= 'ת' }

// isTurkish reports whether a text has enough of the Turkish and Azeri forms of I to follow their rule of case.
func isTurkish(text string) bool {
	dotless, dotted := strings.Count(text, "ı"), strings.Count(text, "İ")+strings.Count(text, "I\u0307")
	return dotless > 0 && 8*(dotless+dotted) >= strings.Count(text, "i") || // a name or two in another language is not enough
		dotted > 0 && 2*dotted >= strings.Count(text, "i") && 4*dotted >= strings.Count(text, "I")
}

// fold returns the one form in which a word is counted.
func (rd *fileReader) fold(word string) string {
	if word = compose(word); rd.turkish {
		word = strings.ToLowerSpecial(unicode.TurkishCase, word)
	} else {
		word = strings.ToLower(word)
	}
	if isASCII(word) {
		return word
	}
	if stem, ok := strings.CutSuffix(word, "σ"); ok && stem != "" {
		word = stem + "ς" // Greek has a form for the end of a word, which ToLower does not know
	}
	return compose(strings.Map(func(r rune) rune {
		switch r {
		case '‧', '∙':
			return '·'
		case '״', '”':
			return '"'
		}
		return r
	}, word))
}

func (rd *fileReader) countWord(word string, line int) error {
	if len(word) <= 4*MaxTextBytes { // composing can shorten it
		if !strings.ContainsFunc(word, unicode.IsLetter) {
			rd.numbers++
			return nil
		}
		word = rd.fold(word)
	}
	if len(word) > MaxTextBytes {
		rd.report.skip(line, SkipTooLong, word)
		return nil
	}
	return rd.add(word, 1, line)
}
