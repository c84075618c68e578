package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
)

func (r result) isBulk() bool { return slices.Contains(r.contestants, plainCopy) }

// tables returns the results in Markdown.
func tables(results []result, workers map[contestant]*worker) string {
	var main, bulk strings.Builder
	for _, r := range results {
		if r.isBulk() {
			row(&bulk, r.name, nanos(r.ns[quatDefault]), nanos(r.ns[quatVector]), nanos(r.ns[plainCopy]))
			continue
		}
		row(&main, r.name, nanos(r.ns[quatDefault]), times(r.ratio(gonum, quatDefault)), times(r.ratio(eigenO2, quatDefault)),
			nanos(r.ns[quatVector]), times(r.ratio(eigenNative, quatVector)))
	}
	return table(main.String(), "Job", "quat, ns", "over gonum", "over Eigen -O2", "vector path, ns", "over Eigen native") +
		table(bulk.String(), "Job", "quat, ns", "vector path, ns", "`copy`, ns") +
		"Measured on " + setting(workers) + ".\n"
}

func table(rows string, header ...string) string {
	if rows == "" {
		return ""
	}
	var b strings.Builder
	row(&b, header...)
	return b.String() + "| --- |" + strings.Repeat(" ---: |", len(header)-1) + "\n" + rows + "\n"
}

// row pads the cells so that the table also reads well in a terminal.
func row(b *strings.Builder, cells ...string) {
	fmt.Fprintf(b, "| %-26s |", cells[0])
	for _, cell := range cells[1:] {
		fmt.Fprintf(b, " %17s |", cell)
	}
	b.WriteString("\n")
}

func nanos(ns float64) string {
	switch {
	case ns == 0:
		return ""
	case ns < 10:
		return fmt.Sprintf("%.2f", ns)
	case ns < 100:
		return fmt.Sprintf("%.1f", ns)
	}
	return fmt.Sprintf("%.0f", ns)
}

func times(ratio float64) string {
	if ratio == 0 {
		return ""
	}
	return nanos(ratio) + "×"
}

// setting describes the processor and the versions.
func setting(workers map[contestant]*worker) string {
	cpu := "an unknown processor"
	info, _ := os.ReadFile("/proc/cpuinfo") // Linux only
	pattern := regexp.MustCompile(`cpu family\s*: (.*)\nmodel\s*: (.*)\nmodel name\s*: (.*)`)
	if m := pattern.FindSubmatch(info); m != nil {
		cpu = fmt.Sprintf("%s (family %s, model %s)", m[3], m[1], m[2])
	}
	parts := []string{workers[quatDefault].about}
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, s := range build.Settings {
			if s.Key == "GOAMD64" {
				parts = append(parts, "GOAMD64="+s.Value)
			}
		}
		for _, dep := range build.Deps {
			if dep.Path == "gonum.org/v1/gonum" {
				parts = append(parts, "gonum "+dep.Version)
			}
		}
	}
	if w := workers[eigenO2]; w != nil {
		parts = append(parts, w.about)
	}
	return cpu + " with " + strings.Join(parts, ", ")
}

// writeDocs puts the report between the markers in the manual, and draws its chart.
func writeDocs(report string, results []result) error {
	const path, begin, end = "../docs/performance.md", "<!-- begin compare -->\n", "<!-- end compare -->"
	page, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	before, rest, _ := strings.Cut(string(page), begin)
	_, after, ok := strings.Cut(rest, end)
	if !ok {
		return errors.New(path + " has lost its markers")
	}
	return errors.Join(
		os.WriteFile(path, []byte(before+begin+report+end+after), 0o644),
		chart(results).Save("../docs/performance.svg"))
}
