package world

import (
	"slices"
	"strings"
	"unicode"
)

// A header in any language is known by having no numbers. These names only help
// to choose among several columns, and to tell a header from a title.

// role is what a column's name says that it holds.
type role int

const (
	roleUnknown role = iota
	roleRank
	roleID
	roleMeasure // years, grams, prices, logarithms and other numbers that are not counts
	roleRemark
	roleLabel // may be the meaning, or a class of meanings
	roleMeaning
	roleShare
	roleNumber // "N": a count, or the number of the row
	roleFrequency
	roleCount
	roleWeight
)

func (r role) isWeight() bool { return r >= roleShare }

func (r role) isMeaning() bool { return r == roleMeaning || r == roleLabel }

const (
	rankNames = ` # rank ranks ranking no nr index position pos row line rang rango puesto posición posição platz ` +
		`classement ordem orden order rangplatz zeile ligne fila linha pořadí sıra lp ранг № 排名 順位 序号 `
	idNames = ` id ids wordid code isbn sku ref reference accession inventory catalogue catalog serial key zip postcode phone ` +
		`inventar inventarnummer inventaire inventario inventário código codigo kennung nummer `
	measureNames = ` year years date born century age jahr datum alter año fecha edad année annee âge ano idade rok yıl год ` +
		`log lg ln logarithm logarithmic logfreq logprob zipf dispersion entropy idf ` +
		`g gr gram grams grammes gramm gramos gramas kg mg lb lbs oz mass masse masa massa mm cm km ml ` +
		`length height width depth diameter letters syllables länge höhe breite tiefe longitud longueur hauteur largeur ` +
		`altura comprimento price cost preis precio prix preço eur usd gbp € $ £ page seite página ` +
		`cumulative cum kumuliert acumulada acumulado cumulée cumulé `
	remarkNames = ` note notes comment comments remark remarks description example tag category class notiz bemerkung ` +
		`kommentar kategorie nota notas comentario comentário categoría categoria remarque commentaire catégorie `
	labelNames   = ` text name type label `
	meaningNames = ` meaning meanings word words term token lemma phrase item thing object objekt gegenstand objet objeto ` +
		`palabra palabras significado término mot mots sens signification terme wort wörter bedeutung begriff ` +
		`palavra palavras termo parola woord słowo slovo kelime ord слово 词 词语 単語 단어 `
	shareNames = ` % percent percentage pct share probability prob p proportion relative porcentaje probabilidad ` +
		`pourcentage probabilité prozent anteil wahrscheinlichkeit percentagem porcentagem probabilidade процент `
	numberNames    = ` n number num número numero numéro `
	frequencyNames = ` frequency frequencies freq frecuencia fréquence frequence häufigkeit haeufigkeit frequenz ` +
		`frequência frequencia frequenza frequentie frekvens frekvence četnost frekans sıklık częstość частота 频率 词频 頻度 빈도 `
	countNames = ` count counts freqcount wordcount occurrences times tally hits quantity qty votes recuento conteo cantidad ` +
		`veces apariciones nombre compte effectif quantité anzahl stück vorkommen contagem ocorrências quantidade conteggio ` +
		`aantal antal liczba počet adet количество 次数 回数 `
	weightNames = ` weight weights peso pesos poids gewicht gewichtung vikt waga вес 权重 重み `
	totalNames  = ` total totals sum subtotal totale totaal totaux suma somme soma summe gesamt insgesamt ` +
		`gesamtergebnis итого всего 合计 总计 合計 `
)

func listed(names, word string) bool { return strings.Contains(names, " "+word+" ") }

// nameWords splits a name such as "Word_count (%)" into lower-case words.
func nameWords(name string) []string {
	name = compose(strings.ToLower(name))
	for _, number := range []string{"n°", "nº", "n.º"} {
		name = strings.ReplaceAll(name, number, "№ ")
	}
	return strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !strings.ContainsRune("%#№€$£", r) })
}

// roleOf returns the role that a column's name suggests.
func roleOf(name string) role {
	if role := roleOfWords(nameWords(name)); role != roleUnknown {
		return role
	}
	var parted []rune // "WeightKg" is two words
	for _, r := range name {
		if n := len(parted); n > 0 && unicode.IsUpper(r) && unicode.IsLower(parted[n-1]) {
			parted = append(parted, ' ')
		}
		parted = append(parted, r)
	}
	return roleOfWords(nameWords(string(parted)))
}

func roleOfWords(words []string) role {
	if len(words) > 4 { // a sentence, not a name
		return roleUnknown
	}
	has := func(names string) bool {
		return slices.ContainsFunc(words, func(w string) bool { return listed(names, w) })
	}
	if len(words) > 2 && listed(" of de von ", words[1]) && (listed(countNames, words[0]) || listed(" no nr # № "+numberNames, words[0]) && !has(idNames)) {
		return roleCount // "No. of finds", or a pivot table's "Count of ID"
	}
	// In this order, "frequency rank" is a rank, "log frequency" and "weight (g)" are measures, and "word count" is a count.
	for _, known := range []struct {
		names string
		role  role
	}{
		{rankNames, roleRank}, {idNames, roleID}, {measureNames, roleMeasure}, {shareNames, roleShare}, {weightNames, roleWeight},
		{countNames, roleCount}, {frequencyNames, roleFrequency}, {numberNames, roleNumber},
		{remarkNames, roleRemark}, {meaningNames, roleMeaning}, {labelNames, roleLabel},
	} {
		if has(known.names) {
			return known.role
		}
	}
	return roleUnknown
}

// namesTotal reports whether a meaning could be the label of a row of totals.
func namesTotal(meaning string) bool {
	words := nameWords(meaning)
	return meaning == "" || len(words) <= 2 && slices.ContainsFunc(words, func(w string) bool { return listed(totalNames, w) })
}

// looksLikeTitle reports whether a line that ends in a number could be a title
// all the same, such as "Word counts, 2024" or "Top 100".
func looksLikeTitle(line string) bool {
	words := nameWords(line)
	if len(words) == 1 {
		return strings.HasPrefix(line, "Top ")
	}
	tail := line[len(strings.TrimRight(line, "0123456789")):]
	return len(words) > 1 && (isYear(tail) || slices.ContainsFunc(words, func(w string) bool {
		role := roleOf(w)
		return len(w) > 3 && (role == roleRank || role >= roleLabel)
	}))
}

func isYear(s string) bool { return len(s) == 4 && allDigits(s) && s > "1900" && s < "2100" }
