package quat

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// parseLabelled reads four components, each after its label.
func parseLabelled(s string) (Quat, error) {
	if strings.Contains(s, "\n"+separator) {
		return Quat{}, errors.New("more than one message")
	}
	s, ok := unwrap(cutName(s), "{", "}")
	if !ok {
		return Quat{}, errors.New("no closing brace at the end")
	}
	if s, ok = unwrap(s, "(", ")"); !ok {
		return Quat{}, errors.New("no closing parenthesis at the end")
	}
	var (
		parts [4]float64
		seen  [4]bool
	)
	for s != "" {
		label, part, rest, err := parseLabel(s)
		if err != nil {
			return Quat{}, err
		}
		if seen[part] {
			return Quat{}, fmt.Errorf("repeated label %q", label)
		}
		if parts[part], s, err = parseValue(rest); err != nil {
			return Quat{}, fmt.Errorf("label %q: %w", label, err)
		}
		seen[part] = true
	}
	if part := slices.Index(seen[:], false); part >= 0 {
		return Quat{}, fmt.Errorf("missing label %q", labels[part:part+1])
	}
	return Quat{parts[0], parts[1], parts[2], parts[3]}, nil
}

const (
	labels    = "wxyz"
	separator = "---" // YAML's, between messages
)

// stripYAML removes comments, and a separator at either end.
func stripYAML(s string) string {
	var kept strings.Builder
	for line := range strings.Lines(s) {
		if start := commentStart(line); start >= 0 {
			line = line[:start] + "\n"
		}
		kept.WriteString(line)
	}
	s = strings.TrimSpace(kept.String())
	if rest, ok := strings.CutPrefix(s, separator); ok && skipSpace(rest) != rest {
		s = rest
	}
	return strings.TrimSpace(strings.TrimSuffix(s, separator))
}

// commentStart returns the index of the first # that starts the line or follows a space
// or tab, or −1. So the # of 1.#INF starts no comment.
func commentStart(line string) int {
	for i := range len(line) {
		if line[i] == '#' && (i == 0 || line[i-1] == ' ' || line[i-1] == '\t') {
			return i
		}
	}
	return -1
}

// cutName removes the name that s starts with, if it has one: that of a type before
// its bracket, as in "Quaternion(" and "<Quaternion (", or a heading on its own line
// or before a bracket. A number is no name: it may be meant as a factor.
func cutName(s string) string {
	startsName := func(r rune) bool { return unicode.IsLetter(r) || r == '_' }
	inner, closed := unwrap(s, "<", ">")
	if first, _ := utf8.DecodeRuneInString(inner); !closed || !startsName(first) {
		return s
	}
	rest := strings.TrimLeftFunc(inner, func(r rune) bool { return startsName(r) || unicode.IsDigit(r) || r == '.' })
	if body := skipSpace(rest); strings.HasPrefix(body, "(") || strings.HasPrefix(body, "{") {
		return body
	}
	if _, _, _, err := parseLabel(inner); err == nil { // a label is no heading
		return s
	}
	body, isHeading := strings.CutPrefix(strings.TrimLeft(rest, " \t"), ":")
	line, _, _ := strings.Cut(body, "\n")
	if line = skipSpace(line); isHeading && (line == "" || line[0] == '{' || line[0] == '[') {
		return skipSpace(body)
	}
	return s
}

// parseLabel reads the label that s starts with, and the : or = after it.
// The part is its place in labels.
func parseLabel(s string) (label string, part int, rest string, err error) {
	end := strings.IndexAny(s, ":=")
	if end < 0 {
		return "", 0, "", fmt.Errorf("want a label and : or = at %s", quoteStart(s))
	}
	label = strings.TrimSpace(s[:end])
	if n := len(label); n >= 2 && (label[0] == '"' || label[0] == '\'') && label[n-1] == label[0] {
		label = label[1 : n-1]
	}
	if n := len(label); n == 1 || n == 2 && (lower(label[0]) == 'q' || label[0] == '_') {
		if part = strings.IndexByte(labels, lower(label[n-1])); part >= 0 {
			return label, part, skipSpace(s[end+1:]), nil
		}
	}
	return "", 0, "", fmt.Errorf("unknown label %s; want w, x, y and z", quoteStart(label))
}

// parseValue reads the signed number that s starts with, and the separator after it.
func parseValue(s string) (value float64, rest string, err error) {
	sign, digits := cutSign(s)
	if hasPrefixFold(digits, ".inf") || hasPrefixFold(digits, ".nan") { // as YAML writes them
		digits = digits[1:]
	}
	n := numberLength(digits)
	rest = skipSpace(digits[n:])
	if rest != "" && (rest[0] == ',' || rest[0] == ';') {
		rest = skipSpace(rest[1:])
	}
	if n == 0 || rest != "" && len(rest) == len(digits)-n {
		return 0, "", fmt.Errorf("want a number at %s", quoteStart(s))
	}
	value, err = parseNumber(digits[:n])
	return sign * value, rest, err
}
