package quat

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// exportedFuncs returns the doc comment of each exported function and method,
// by a name such as "Slerp" or "Quat.Mul".
func exportedFuncs(t *testing.T) map[string]string {
	docs := map[string]string{}
	for path, text := range readFiles(t, "*.go") {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, text, parser.ParseComments)
		if err != nil {
			t.Fatal(err)
		}
		for _, decl := range file.Decls {
			f, ok := decl.(*ast.FuncDecl)
			if !ok || !f.Name.IsExported() {
				continue
			}
			name := f.Name.Name
			if f.Recv != nil {
				receiver := f.Recv.List[0].Type
				name = strings.TrimPrefix(text[receiver.Pos()-1:receiver.End()-1], "*") + "." + name
			}
			docs[name] = f.Doc.Text()
		}
	}
	return docs
}

func readFiles(t *testing.T, patterns ...string) map[string]string {
	texts := map[string]string{}
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Fatalf("no file matches %s", pattern)
		}
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			texts[path] = string(text)
		}
	}
	return texts
}

// TestManualShowsOnlyTestedCode finds each block of Go in the manual, word for
// word, in an Example. Those that need gonum are in the compare module, which a
// downloaded copy of this module leaves out; its own test finds them.
func TestManualShowsOnlyTestedCode(t *testing.T) {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	var examples string
	for _, text := range readFiles(t, "example*_test.go") {
		examples += squeeze(text)
	}
	for path, text := range readFiles(t, "README.md", "docs/*.md") {
		for _, block := range regexp.MustCompile("(?s)```go\r?\n(.*?)```").FindAllStringSubmatch(text, -1) {
			if code := block[1]; !strings.Contains(examples, squeeze(code)) && !strings.Contains(code, "r3.") {
				t.Errorf("%s shows code that is in no Example:\n%s", path, code)
			}
		}
	}
}
