package codepage

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// fault is the cost of one letter that a language does not have. Lesser doubts cost a part of it.
const fault = 10

// alphabet is the small letters of a language, apart from ASCII, by how common they are.
type alphabet struct{ common, scarce, rare string }

func (a alphabet) cost(r rune) int {
	switch {
	case strings.ContainsRune(a.common, r):
		return 0
	case strings.ContainsRune(a.scarce, r):
		return fault / 5
	case strings.ContainsRune(a.rare, r):
		return fault / 2
	}
	return fault
}

func western() []alphabet {
	return []alphabet{
		{common: "éèêàâçîôûùëïœ", scarce: "üæÿ"}, // French
		{common: "äöüßé"},                     // German
		{common: "áéíóúñü"},                   // Spanish
		{common: "áàâãçéêíóôú", scarce: "õü"}, // Portuguese
		{common: "àèéìòù", scarce: "óî"},      // Italian
		{common: "àçèéíïòóúü"},                // Catalan
		{common: "æøåé"},                      // Danish and Norwegian
		{common: "åäöé", scarce: "šž"},        // Swedish and Finnish
		{common: "ëïéèöü"},                    // Dutch
		{common: "áéíóúæö", scarce: "ðþýø"},   // Icelandic and Faroese, whose own letters are Turkish ones misread
		{common: "äöü", scarce: "õšž"},        // Estonian, whose õ is a Hungarian ő misread
		{common: "é", scarce: "áàâäãåæçèêëíîïñóôöøœßúü", rare: "ìòõùûšž"}, // names and loans from all of these
	}
}

func central() []alphabet {
	const names = "äöüé"
	return []alphabet{
		{common: "áčďéěíňóřšťúůýž", rare: names},        // Czech
		{common: "áäčďéíľňóôšťúýž", rare: "ĺŕ" + names}, // Slovak
		{common: "ąćęłńóśźż", rare: names},              // Polish
		{common: "áéíóöőúüű", rare: names},              // Hungarian
		{common: "čćđšž", rare: names},                  // Croatian and Slovene
		{common: "ăâîşţ", rare: names},                  // Romanian
	}
}

func turkish() []alphabet { return []alphabet{{common: "çğıiöşü", scarce: "âîû"}} }

func baltic() []alphabet {
	return []alphabet{{common: "ąčęėįšųūž"}, {common: "āčēģīķļņšūž"}}
}

func cyrillic() []alphabet {
	return []alphabet{{common: "оеаинтсрвлкмдпуяыіь", scarce: "гзбчйхжшюцёїєјъ", rare: "щэфўґљњћђџ"}}
}

func greek() []alphabet {
	return []alphabet{{common: "αοιετνρπκσςμληυάέίόή", scarce: "γδωθχύώφβ", rare: "ξζψϊϋΐ"}}
}

func hebrew() []alphabet {
	return []alphabet{{common: "יוהלארמבתשנםעד", scarce: "חקכפסןגצ", rare: "טזךףץ"}}
}

func arabic() []alphabet {
	return []alphabet{{common: "اليمونرتبةعده", scarce: "فقسكحأجىشصطخإک", rare: "ثذزضظغءآؤئپچژگ"}}
}

// faults says how unlike any one language a sample is when read in a code page.
func (s *Sample) faults(page Page) int {
	costs := make([]int, len(page.alphabets))
	for code := utf8.RuneSelf; code < len(s.bytes); code++ {
		if r := page.table.DecodeByte(byte(code)); s.bytes[code] > 0 && isLetter(r) {
			for i, a := range page.alphabets {
				costs[i] += s.bytes[code] * a.cost(unicode.ToLower(r))
			}
		}
	}
	total := slices.Min(costs)
	const opening, closing = 0xAB, 0xBB
	if page.table.DecodeByte(closing) == '»' && s.bytes[opening] == 0 { // likelier the ť of ISO-8859-2
		total += fault * min(2, s.bytes[closing])
	}
	for _, word := range s.words {
		total += spellingFaults(page.decode(word))
	}
	return total
}

func isLetter(r rune) bool {
	return unicode.IsLetter(r) && r != 'ª' && r != 'º' && r != 'µ' && r != 'ˆ' && r != 'ˇ'
}

func isLatin(r rune) bool { return r < 0x250 }

func isVowel(r rune) bool {
	return strings.ContainsRune("aeiouyáàâäãåæąăāéèêëęěėēíìîïıīįóòôöõøőœúùûüůűūųýÿаеёиоуыэюяіїєъαεηιουωάέήίόύώϊϋΐΰ", r)
}

func isConsonant(r rune) bool { return isLetter(r) && !isVowel(r) }

// spellingFaults weighs where in a word its letters and signs stand.
func spellingFaults(word []rune) (faults int) {
	at := func(i int) rune {
		if i < 0 || i >= len(word) {
			return ' '
		}
		return word[i]
	}
	var letters, accented, vowels, stresses int
	for i, r := range word {
		before, after := at(i-1), at(i+1)
		if !isLetter(r) {
			faults += signFaults(r, word[:i], after)
			continue
		}
		small := unicode.ToLower(r)
		letters++
		if isVowel(small) {
			vowels++
		}
		if strings.ContainsRune("άέήίόύώΐΰ", small) {
			stresses++
		}
		switch {
		case isLetter(before) && isLatin(before) != isLatin(r):
			faults += 2 * fault
		case r != small && unicode.IsLower(before) && before != 'ß' && max(r, before) >= utf8.RuneSelf:
			faults += 2 * fault
		case r != small && isLetter(before) && !isLatin(r):
			faults++ // KOI8 and Windows-1251 swap the cases
		case r >= utf8.RuneSelf && r == small && r != 'ß' && unicode.IsUpper(before) && unicode.IsUpper(at(i-2)):
			faults += fault
		}
		if r >= utf8.RuneSelf && isLatin(r) {
			accented++
		}
		if r >= utf8.RuneSelf && isMisplaced(small, unicode.ToLower(before), unicode.ToLower(after)) {
			faults += fault
		}
	}
	if accented == letters && letters > 2 { // as every word of another script is, when misread
		faults += letters * fault / 2
	}
	if vowels == 0 && letters > 2 && slices.Max(word) < 'א' || stresses > 1 {
		faults += fault
	}
	return faults
}

// isMisplaced knows where the letters that code pages confuse do not stand.
func isMisplaced(r, before, after rune) bool {
	switch r {
	case 'è', 'à', 'ò', 'æ', 'ń':
		return isVowel(after)
	case 'ì', 'ù', 'ς', 'ך', 'ם', 'ן', 'ף', 'ץ', 'ة':
		return isLetter(after)
	case 'ñ':
		return !isVowel(after)
	case 'ã':
		return isLetter(after) && !strings.ContainsRune("oeisz", after)
	case 'œ':
		return !strings.ContainsRune("ui", after)
	case 'ê':
		return before == 'i' && after != 'n'
	case 'ð', 'ğ', 'ь', 'ы', 'ъ', 'ą', 'ę', 'ě', 'ů':
		return !isLetter(before)
	case 'þ':
		return !isLetter(after) || isConsonant(after) && !strings.ContainsRune("rvj", after)
	case 'σ':
		return !isLetter(after) && isLetter(before)
	case 'й':
		return isConsonant(before)
	case 'č', 'ř', 'ň', 'đ', 'ģ', 'ķ', 'ļ', 'ņ':
		return !isVowel(before) && !isVowel(after) && (isLetter(before) || !isLetter(after)) && before != 'š' && after != 'n'
	}
	return false
}

// signFaults weighs something other than a letter, given what comes before it in its word and what follows.
func signFaults(r rune, before []rune, after rune) int {
	afterLetter, beforeLetter := len(before) > 0 && isLetter(before[len(before)-1]), isLetter(after)
	switch {
	case r == utf8.RuneError, unicode.IsControl(r):
		return 3 * fault
	case unicode.IsMark(r): // Hebrew and Arabic seldom write their vowels
		return fault / 2
	case r == '’' && !afterLetter && after >= 'Α' && after <= 'ω': // the one letter in which the Greek code pages differ
		return 2 * fault
	case strings.ContainsRune("’´–—…·\u00A0\u00AD׳״", r):
		return 0
	case afterLetter && beforeLetter:
		return 2 * fault
	case strings.ContainsRune("‘“”„«»•°،؛؟", r), strings.ContainsRune("™®", r) && !beforeLetter, r == 'µ' && !afterLetter:
		return 0
	case r == '¿' || r == '¡':
		if afterLetter {
			return 2 * fault
		}
		return 0
	case strings.ContainsRune("²³ºª", r) && slices.Contains([]string{"", "m", "cm", "km", "mm", "n", "N"}, string(before)) && !beforeLetter:
		return 0
	case afterLetter || beforeLetter:
		return 2 * fault
	case strings.ContainsRune("€£¥¢§©±×÷½¼¾№‰†", r):
		return 0
	}
	return fault / 2
}
