package quat

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Parse reads a quaternion written as a sum of terms, such as "(1+2i-3j+0.5k)".
// It restores every bit that [Quat.String] wrote, including −0 and ±Inf; a NaN
// stays a NaN.
//
// It also takes what people type: no parentheses, space around the text and
// around signs, terms left out or in any order, a bare i, j or k, capitals,
// exponents, hexadecimal, and the minus sign U+2212.
//
// Anything else gives NaN and an error that wraps [ErrInvalid]. That includes
// text with no term, a repeated term, a number too large for a float64, and a
// bare list such as "1, 0, 0, 0", whose order could be wxyz or xyzw.
// The time taken is linear in the length of s.
func Parse(s string) (Quat, error) {
	text := strings.TrimSpace(strings.ReplaceAll(s, "−", "-"))
	q, err := parseSum(text)
	if err == nil {
		return q, nil
	}
	if isBareList(text) {
		err = errors.New("the order of a bare list could be wxyz or xyzw; write it as 1+2i+3j+4k")
	}
	return nanQuat(), fmt.Errorf("%w: parsing %s: %v", ErrInvalid, quoteStart(s), err)
}

func parseSum(s string) (Quat, error) {
	if inner, ok := strings.CutPrefix(s, "("); ok {
		if inner, ok = strings.CutSuffix(inner, ")"); !ok {
			return Quat{}, errors.New("no closing parenthesis at the end")
		}
		s = strings.TrimSpace(inner)
	}
	if s == "" {
		return Quat{}, errors.New("no term")
	}
	var (
		parts [4]float64
		seen  [4]bool
	)
	for s != "" {
		negative := s[0] == '-'
		if isSign(s[0]) {
			s = strings.TrimLeftFunc(s[1:], unicode.IsSpace)
		}
		value, part, rest, err := parseTerm(s)
		if err != nil {
			return Quat{}, err
		}
		if s = strings.TrimLeftFunc(rest, unicode.IsSpace); s != "" && !isSign(s[0]) {
			return Quat{}, fmt.Errorf("want + or - before %s", quoteStart(s))
		}
		if seen[part] {
			return Quat{}, fmt.Errorf("repeated %s term", [...]string{"real", "i", "j", "k"}[part])
		}
		if negative {
			value = -value
		}
		parts[part], seen[part] = value, true
	}
	return Quat{parts[0], parts[1], parts[2], parts[3]}, nil
}

// parseTerm reads the unsigned term that s starts with: a number, a unit or
// both. The part is 0 for a real term, and 1, 2 or 3 for i, j or k.
func parseTerm(s string) (value float64, part int, rest string, err error) {
	n := numberLength(s)
	number, rest := s[:n], s[n:]
	if rest != "" {
		if part = 1 + strings.IndexByte("ijk", lower(rest[0])); part > 0 {
			rest = rest[1:]
		}
	}
	if number == "" {
		if part == 0 {
			return 0, 0, "", fmt.Errorf("want a number, i, j or k at %s", quoteStart(s))
		}
		return 1, part, rest, nil
	}
	value, err = strconv.ParseFloat(number, 64)
	if err != nil {
		return 0, 0, "", fmt.Errorf("number %s: %v", quoteStart(number), errors.Unwrap(err))
	}
	return value, part, rest, nil
}

// numberLength returns the length of the unsigned number that s starts with.
// It only finds the end; strconv judges what lies before it.
func numberLength(s string) int {
	for _, word := range [...]string{"infinity", "inf", "nan"} {
		if hasPrefixFold(s, word) {
			return len(word)
		}
	}
	n, digits, exponent := 0, "0123456789.", byte('e')
	if hasPrefixFold(s, "0x") {
		n, digits, exponent = 2, "0123456789.abcdefABCDEF", 'p'
	}
	n = len(s) - len(strings.TrimLeft(s[n:], digits))
	if n == 0 || n == len(s) || lower(s[n]) != exponent {
		return n
	}
	if n++; n < len(s) && isSign(s[n]) {
		n++
	}
	return len(s) - len(strings.TrimLeft(s[n:], "0123456789"))
}

// isBareList reports whether s is four numbers with only punctuation between them.
func isBareList(s string) bool {
	separator := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(",;()[]{}", r) }
	n := 0
	for field := range strings.FieldsFuncSeq(s, separator) {
		if _, err := strconv.ParseFloat(field, 64); err != nil || n == 4 {
			return false
		}
		n++
	}
	return n == 4
}

func hasPrefixFold(s, prefix string) bool {
	return len(s) >= len(prefix) && strings.EqualFold(s[:len(prefix)], prefix)
}

func isSign(c byte) bool { return c == '+' || c == '-' }

func lower(c byte) byte {
	if 'A' <= c && c <= 'Z' {
		return c + ('a' - 'A')
	}
	return c
}
