package quat

import (
	"fmt"
	"testing"
)

func TestParseReadsYAMLsNaN(t *testing.T) {
	checkEqual(t, "Parse", must(Parse("x: .nan\ny: .NaN\nz: 0\nw: 1\n---")), Quat{1, nan, nan, 0})
}

func TestParseDropsNoFactor(t *testing.T) {
	for _, factor := range []string{"0.5", ".5", "2", "1e3", "0x2p0", "2i", "-2", "2*", "٢"} {
		for _, form := range []string{"%s(%s)", "%s {%s}", "<%s (%s)>", "%sQuaternion(%s)", "%s:\n%s"} {
			text := fmt.Sprintf(form, factor, "w=1, x=1, y=1, z=1")
			q, err := Parse(text)
			checkNaN(t, text, q)
			checkError(t, err, ErrInvalid, "unknown label")
		}
	}
}

func TestParseReadsYAMLFiles(t *testing.T) {
	for _, text := range []string{
		"---\nx: 2\ny: 3\nz: 4\nw: 1\n",
		"--- {x: 2, y: 3, z: 4, w: 1}",
		"orientation: {x: 2, y: 3, z: 4, w: 1}",
		"orientation:{x: 2, y: 3,\n  z: 4, w: 1}\n---",
		"x: 2 # was y: 5\ny: 3\t#\n#z: 9\n  # ---\nz: 4\nw: 1 # }",
		"\ufeff# mount (w: last)\r\n--- # start\r\norientation: # to base\r\n  x: 2\r\n  y: 3\r\n  z: 4\r\n  w: 1\r\n--- # end\r\n# more\r\n",
		"---\nq: { # inline\n x: 2, y: 3, z: 4, w: 1 } # done",
	} {
		if got, err := Parse(text); err != nil || got != (Quat{1, 2, 3, 4}) {
			t.Errorf("Parse(%q) = %v, %v", text, got, err)
		}
	}
}

func TestParseRefusesWhatOnlyLooksLikeYAML(t *testing.T) {
	for text, cause := range map[string]string{
		"x: 0\ny: 0\nz: 0\nw: 1.#INF":                        `label "w": want a number`,
		"x: 0\ny: 0\nz: 0\nw: 1#one":                         `label "w": want a number`,
		"x: 0 y: 0 z: 0 # w: 1":                              `missing label "w"`,
		"---x: 0 y: 0 z: 0 w: 1":                             "unknown label",
		"---\nx: 0 y: 0 z: 0 w: 1\n---\nx: 1 y: 0 z: 0 w: 0": "more than one message",
		"w: {x: 0, y: 0, z: 0, w: 1}":                        `label "w": want a number`,
		"pose: {orientation: {x: 0, y: 0, z: 0, w: 1}}":      `unknown label "orientation"`,
		"2: {x: 0, y: 0, z: 0, w: 1}":                        "unknown label",
		"1 + 2i # w: 1":                                      "want + or -",
		"orientation: [0, 0, 0, 1]":                          "wxyz or xyzw",
		"--- 1 + 2i":                                         "want a number",
		"---\norientation:\n  [0, 0, 0, 1] # x, y, z, w":     "wxyz or xyzw",
	} {
		q, err := Parse(text)
		checkNaN(t, text, q)
		checkError(t, err, ErrInvalid, cause)
	}
}
