package world

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// talk is what every wrapped file below holds, and spoken its world.
var talk = []string{"The boat is late.", "Is the boat lost?", "No, the boat is here.", "Bring the rope."}

const spoken = "the=4 boat=3 is=3 bring=1 here=1 late=1 lost=1 no=1 rope=1"

// turns writes the talk in a form, where {n} is a line's number, {who} its speaker and {said} its text.
func turns(form string) string {
	var b strings.Builder
	for i, said := range talk {
		b.WriteString(strings.NewReplacer("{n}", fmt.Sprint(i+1), "{who}", []string{"Ada Byron", "Tom"}[i%2], "{said}", said).Replace(form))
	}
	return b.String()
}

func rollingCaptions() string {
	file, before := "WEBVTT\nKind: captions\nLanguage: en\n\n", " "
	for i, said := range talk {
		first, rest, _ := strings.Cut(said, " ")
		file += fmt.Sprintf("00:00:0%d.000 --> 00:00:0%d.990 align:start position:0%%\n%s\n%s<00:00:0%d.500><c> %s</c>\n\n", i, i, before, first, i, rest)
		file += fmt.Sprintf("00:00:0%d.990 --> 00:00:0%d.000 align:start position:0%%\n%s\n \n\n", i, i+1, said)
		before = said
	}
	return file
}

// wrappedFiles returns, by format, the talk as many programs write it.
func wrappedFiles() map[string][]string {
	const cue = "00:00:0{n},000 --> 00:00:0{n},900"
	const vtt = "00:0{n}.000 --> 00:0{n}.900"
	all := strings.Join(talk, "\n") + "\n"
	return map[string][]string{
		"subtitles": {
			turns("{n}\r\n" + cue + "\r\n{said}\r\n\r\n"),
			turns("{n}\n" + cue + " X1:40 X2:600\n{\\an8}<font color=\"#ffff00\"><i>{said}</i></font>\n[door slams]\n\n"),
			turns("{n}\n" + cue + "\n- JOHN: (SIGHS) {said}\n"),
			"WEBVTT - a title\n\nSTYLE\n::cue { color: red }\n\nNOTE made\nby hand\n\n" + turns("cue-{n}\n"+vtt+"\n<c.yellow>{said}</c>&nbsp;\n\nNOTE check\n\n"),
			"WEBVTT\n\n" + turns("{n}\n"+vtt+"\n{who}: {said}\n\n"),                                               // Zoom
			"WEBVTT\n\n" + turns("3f2a9c1e-77b0-4d1c-9e55-0a1b2c3d4e5f/1{n}-0\n"+vtt+"\n<v {who}>{said}</v>\n\n"), // Teams
			turns("0:0:{n}.0 --> 0:0:{n}.90\n{who}\n{said}\n"),                                                    // Teams, in Word
			turns("0:00:0{n}.000,0:00:0{n}.900\n{said}\n\n"),                                                      // YouTube's SBV
			"[Script Info]\nTitle: x\n[Events]\n" + turns("Dialogue: 0,0:00:0{n}.00,0:00:0{n}.90,Default,,0,0,0,,{\\i1}{said}\\N\n"),
			rollingCaptions(),
		},
		"chat": {
			"3/14/24, 9:00\u202FPM - Messages and calls are end-to-end encrypted. Tap to learn more.\n" + turns("3/14/24, 9:0{n}\u202FPM - {who}: {said} <This message was edited>\n"),
			turns("14.03.24, 21:0{n} - {who}: {said}\n14.03.24, 21:0{n} - {who}: <Medien ausgeschlossen>\n14.03.24, 21:0{n} - Tom: Diese Nachricht wurde gelöscht.\n"),
			turns("14/3/24, 9:0{n}\u00A0p.\u00A0m. - +34 600 00 00 0{n}: {said}\n14/3/24, 9:0{n} p. m. - Tom: IMG-20240314-WA000{n}.jpg (archivo adjunto)\n"),
			turns("14/03/2024 à 21:0{n} - {who}\u00A0: {said} https://example.org/a?b=c\n"),
			turns("14/03/2024 9:0{n} da noite - {who}: \n{said}\n"),
			turns("14.3.2024 klo 21.0{n} - {who}: {said}\n"),
			turns("2024-03-14, 9:0{n} p.m. - mum ❤: {said}\n"),
			turns("١٤\u200F/٣\u200F/٢٠٢٤، ٩:١٠ م - {who}: {said}\n"),
			turns("2024. 3. 14. 오후 9:0{n}, {who} : {said}\n"),
			"[14.03.24, 21:00:00] Crew: \u200ENachrichten und Anrufe sind verschlüsselt.\r\n" + turns("[14.03.24, 21:0{n}:00] ~\u202F{who}: {said}\r\n\u200E[14.03.24, 21:0{n}:30] Tom: \u200Ekuva jätetty pois\r\n"),
			turns("[2024/03/14 下午9:0{n}:00] {who}: {said}\n[2024/03/14 下午9:0{n}:00] {who}: image omitted\n"),
			turns("[9:0{n} PM, 3/14/2024] {who}: {said}\n"),
			"3/14/24, 9:00 PM - Tom: " + all + `3/14/24, 9:01 PM - Tom named the group "Trip: Rome"`,
			"AuthorID,Author,Date,Content\n" + turns("7,{who},2024-03-14,\"{said}\"\n"), "start\tend\ttext\n" + turns("{n}000\t{n}900\t{said}\n"),
			turns("21:0{n}:07 From {who} to Everyone:\n\t{said}\n"), // Zoom
			turns("21:0{n}:07\t Von  {who} : {said}\n"),
			turns("00:0{n}:07\t{who}:\t{said}\n"),
			turns("2024-03-14 21:0{n}:07 De {who} a Todos:\n\t{said}\n\n"),
			turns("[3/14 9:0{n} PM] {who}\n{said}\n"),                                               // Teams
			turns("[21:0{n}] <ada> {said}\n"),                                                       // IRC
			"Thu, 14/03/2024\n" + turns("21:0{n}\t{who}\t{said}\n"),                                 // LINE
			"2024/03/14 Thu\n" + turns("9:1{n}\t{who}\t{said}\n"), turns("21:1{n} {who}: {said}\n"), // minutes that rise as verses do
			`{"name": "Crew", "type": "private_group", "messages": [` + turns(`{"id": {n}, "date": "2024-03-14T21:00:00", "from": "{who}", "text": ["", {"type": "bold", "text": "{said}"}], "text_entities": [{"type": "bold", "text": "{said}"}]},`) + `{"type": "service", "from": null, "text": ""}]}`,
			`{"participants": [{"name": "Tom"}], "messages": [` + turns(`{"sender_name": "{who}", "timestamp_ms": 1, "content": "{said}\u00e2\u0080\u00a6"},`) + `{}]}`,
			`<!DOCTYPE html><html><body><div class="page_header"><div class="text bold">Crew</div></div><div class="history">` + turns(`<div class="message default clearfix"><div class="initials">AB</div><div class="body"><div class="pull_right date details">21:0{n}</div><div class="from_name">{who}</div><div class="text">{said}</div></div></div>`),
		},
		"transcript": {
			turns("0:0{n}\n{said}\n"), turns("[00:0{n}.50]{said}\n"), turns("(00:0{n}) {said}\n"), turns("1:02:0{n} - {said} [Music]\n"),
			turns("[00:0{n}.000 --> 00:0{n}.900]  {said}\n"), turns("00:0{n}:00\n\n{who}: {said}\n"), turns("0:0{n}\t{said}\n"),
			"Crew meeting\nMarch 14, 2024, 9:00PM\n" + turns("{who}   0:0{n}\n{said}\n\n"),
			turns("{who} (00:0{n}): {said}\n"), turns("{who}, [14.03.2024 21:0{n}]\n{said}\n\n"), turns("[{who}] 21:0{n}:07\n{said}\n\n"),
			turns("{who} — Today at 9:0{n} PM\n{said}\n"), turns("{who} [00:00:0{n}] {said}\n"), turns("{who}: {said}\n"),
		},
		"verses": {
			turns("Genesis 1:{n} {said}\n"), turns("1 Kings 2:{n}\t{said}\n"), turns("2|{n}|{said}\n"), turns("{n}. {said}\n"),
			turns("[{n}] {said}\n\n"), turns("3.{n} {said}\n"), turns("{n}\t{said}\n"), turns("18{n}0: {said}\n"), turns("001:00{n} {said}\n"),
		},
		"markdown": {
			"---\ntitle: Notes\n---\n" + all + "```go\nfunc main() {}\n```\n<!-- to\ndo -->\n",
			turns("- [x] [{said}](https://example.org/a_(b) \"a title\") ![a picture](img/{n}.png)<br>\n"),
			turns("[{said}][ref{n}][^note] <https://example.org> &amp;\n") + "\n[ref1]: https://example.org/one\n",
		},
		"html": {
			"<!doctype html><title>Crew</title><script>if (a<b) x('</p>')</script><nav><a href=/>Home</a></nav>" + turns("<p title='a>b'>{said}&nbsp;"),
			`<?xml version="1.0"?><!DOCTYPE html><html xmlns="x"><head><script src="a"/></head><body>` + turns("<li>{said}</li>") + `<div style="display: none">secret</div></body></html>`,
			turns("{said} <b></b><br>\n"),
			"<div>T<b>he</b> bo&shy;at is late.<br>Is the b&#111;at lost?</div><table><tr><td>No,<td>the boat is here.</table><p>Bring the rope.</p>",
		},
		"gutenberg": {
			"The Project Gutenberg EBook\n\n***START OF THIS PROJECT GUTENBERG EBOOK A VERY\nLONG TITLE***\n\nProduced by Ann\nand Bob\n\n" + all + "[Illustration]\nEnd of Project Gutenberg's Tale\n\n*** END OF THIS PROJECT GUTENBERG EBOOK ***\nterms",
			"Small print\n*END*THE SMALL PRINT! FOR PUBLIC DOMAIN ETEXTS*Ver.04.29.93*END*\n" + all + "End of the Project Gutenberg Etext",
		},
		"": {turns("{said} www.example.org/{n} ada@example.org\n")},
	}
}

func TestWrappedTexts(t *testing.T) {
	for format, files := range wrappedFiles() {
		for _, file := range files {
			got, report, err := listing(file, ReadOptions{})
			if got != spoken || report.Format != format || len(report.Omitted) == 0 {
				t.Errorf("%q\n got %s (%v; error %v), want a %s", file, got, report, err, format)
			}
		}
	}
}

func TestWhatIsLeftOutIsTold(t *testing.T) {
	file := turns("[14/03/2024, 21:0{n}:00] {who}: {said}\n") + "[14/03/2024, 22:00:00] Tom: <Media omitted>\n"
	_, report, _ := listing(file, ReadOptions{})
	want := []Omission{{"times", 5, "[14/03/2024, 21:01:00]"}, {"speakers", 5, "Ada Byron"}, {"notices", 1, "<Media omitted>"}}
	if !slices.Equal(report.Omitted, want) || !strings.Contains(report.String(), `left out speakers (5, such as "Ada Byron")`) {
		t.Errorf("got %v", report)
	}
	if got, _, _ := listing(file, ReadOptions{Kind: KindPlain}); !strings.Contains(got, "tom=3") {
		t.Errorf("as plain text: %s", got)
	}
}

func TestOnlyWrappersAreUnwrapped(t *testing.T) {
	for file, want := range map[string]string{
		"1\n00:00:01,000 --> 00:00:02,000\nNo.\n\n2\n00:00:03,000 --> 00:00:04,000\nNo.\n\n3\n00:00:05,000 --> 00:00:06,000\nListen: go.\n": "no=2 go=1 listen=1",
		"a < b and c > d":                             "a=1 and=1 b=1 c=1 d=1",
		"<p>,5\n<div>,3\n":                            "<p>=5 <div>=3",
		"We met at 10:30\nand left at 11:45\n":        "at=2 and=1 left=1 met=1 we=1",
		"10:30\ttea\t5\n11:30\ttea\t3\n12:30\tjam\t1": "tea=8 jam=1",
		"9 How are you?\n4 I am fine.\n1 Go away!\n":  "How are you?=9 I am fine.=4 Go away!=1",
		"1. the big grey beast that howls at night 9\n2. the small red bird that sings at dawn 4\n3. the old fat fish that hides in reeds 1\n": "the big grey beast that howls at night=9 the small red bird that sings at dawn=4 the old fat fish that hides in reeds=1",
		"# Words\n\n| word | count |\n|-|-|\n| tea | 3 |\n| jam | 2 |\n":                                                                       "tea=3 jam=2",
		"<table><tr><th>Word<th>Count<tr><td><p>iced tea</p><td>3<tr><td>jam<td>2</table>":                                                     "iced tea=3 jam=2",
	} {
		expect(t, file, ReadOptions{}, want)
	}
}

func TestWordsOfManyLanguages(t *testing.T) {
	for file, want := range map[string]string{
		"IŞIK İÇİN IŞIK":                           "ışık=2 için=1",
		"I think I like İzmir, I really like it":   "i=3 like=2 it=1 izmir=1 really=1 think=1",
		"COL·LEGI coŀlegi a·b":                     "col·legi=2 a=1 b=1",
		`צה"ל צה״ל ה"מלך" ג׳ירפה ג'ירפה`:           `ג'ירפה=2 צה"ל=2 ה=1 מלך=1`,
		"an exhibi-\r\n  tion, an EXHIBI-\nTION":   "an=1 exhibition=1",
		"well, a known well-\nknown Anglo-\nSaxon": "known=2 well=2 a=1 anglo=1 saxon=1",
		"in to in-\nto into":                       "into=2 in=1 to=1",
		"Ein-\nund Aus\u00AD \ngang":               "ausgang=1 ein=1 und=1",
		"9\tab\u00AD\n4\tcd\n":                     "ab=9 cd=4",
	} {
		expect(t, file, ReadOptions{}, want)
	}
}
