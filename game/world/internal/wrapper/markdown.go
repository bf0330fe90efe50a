package wrapper

import (
	"slices"
	"strings"

	"github.com/babblebrook/babblebrook/game/world/internal/extract"
	"github.com/babblebrook/babblebrook/game/world/internal/markup"
)

var (
	heading    = compile(`^#{1,6} \S`)
	linkTarget = compile(`^\[[^\]^][^\]]*\]: +<?[^\s]*[./#][^\s]*(?:$| +["'(])`)
	inlineLink = compile(`^\]\([^\s)]*[./#]`)
	setting    = compile(`^[\w-]+ ?[:=]`)
	taskBox    = compile(`^[-*+] \[[ xX]\]`)
)

func isFence(line string) bool {
	return (strings.HasPrefix(line, "```") || strings.HasPrefix(line, "~~~")) && !strings.Contains(strings.TrimLeft(line, "`"), "`")
}

func hasFrontMatter(lines []string) bool {
	return len(lines) > 2 && (lines[0] == "---" || lines[0] == "+++") && setting.matches(lines[1]) && slices.Contains(lines[2:], lines[0])
}

// isMarkdown looks for the marks that hold words of their own. Stars and hashes are no words anyway.
func isMarkdown(text string) bool {
	lines := extract.FirstLines(text)
	hasLink := func(line string) bool {
		i := strings.Index(line, "](")
		return i > 0 && inlineLink.matches(line[i:]) || linkTarget.matches(line)
	}
	return hasFrontMatter(lines) || slices.ContainsFunc(lines, hasLink) ||
		slices.ContainsFunc(lines, heading.matches) && slices.ContainsFunc(lines[1:], isFence)
}

func markdown(job *extract.Job, text string) string {
	first := extract.FirstLines(text)
	front := hasFrontMatter(first)
	var closer string // what ends the block of code, settings or comment that a line is in
	return rewrite(job, text, func(line, _ string) string {
		switch {
		case line == "":
			return ""
		case front:
			front, closer = false, line
			return ""
		case closer != "":
			if strings.HasPrefix(line, closer) && closer != "-->" || strings.HasSuffix(line, closer) {
				closer = ""
			} else {
				job.Omit(extract.Code, line)
			}
			return ""
		case isFence(line):
			closer = line[:len(line)-len(strings.TrimLeft(line, line[:1]))]
			return ""
		case strings.HasPrefix(line, "<!--") && !strings.Contains(line, "-->"):
			closer = "-->"
			job.Omit(extract.Code, line)
			return ""
		case line[0] == '[' && linkTarget.matches(line):
			job.Omit(extract.Addresses, line)
			return ""
		case line[0] < '.' && taskBox.matches(line):
			line = line[len("- [x]"):]
		}
		return markdownLine(job, line)
	})
}

func markdownLine(job *extract.Job, line string) string {
	line = dropSpans(job, line, "<!--", "-->", extract.Code, nil)
	line = dropSpans(job, dropLinkTargets(job, line), "![", "]", extract.Tags, nil)
	line = dropSpans(job, line, "[^", "]", extract.Tags, nil)
	const joint = "\u27E6" // one mark for the "][" in [text][label], so that the first "]" ends nothing
	line = dropSpans(job, strings.ReplaceAll(line, "][", joint), joint, "]", extract.Tags, nil)
	line = dropSpans(job, line, "<", ">", extract.Tags, markup.StartsTag)
	return markup.Unescape(line)
}

// dropLinkTargets keeps the words of each [link](target), whose target may hold brackets too.
func dropLinkTargets(job *extract.Job, line string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(line, "](")
		if !found || !job.Step(1) {
			return out.String() + line
		}
		end := 0
		for depth := 1; end < len(after) && depth > 0; end++ {
			switch after[end] {
			case '(':
				depth++
			case ')':
				depth--
			}
		}
		job.Omit(extract.Addresses, strings.TrimSuffix(after[:end], ")"))
		out.WriteString(before + "] ")
		line = after[end:]
	}
}
