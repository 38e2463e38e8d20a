// Prints, for each file named on standard input, its functions as go/ast sees them.
package main

import (
	"bufio"
	"encoding/json"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"os"
	"strings"
)

func fieldCount(list *ast.FieldList) int {
	if list == nil {
		return 0
	}
	return list.NumFields()
}

func codeLines(source []byte) map[int]bool {
	file := token.NewFileSet().AddFile("", -1, len(source))
	var tokens scanner.Scanner
	tokens.Init(file, source, nil, 0)
	lines := map[int]bool{}
	for position, kind, text := tokens.Scan(); kind != token.EOF; position, kind, text = tokens.Scan() {
		first := file.PositionFor(position, false).Line
		for line := first; text != "\n" && line <= first+strings.Count(text, "\n"); line++ {
			lines[line] = true
		}
	}
	return lines
}

func main() {
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		source, _ := os.ReadFile(paths.Text())
		set := token.NewFileSet()
		file, err := parser.ParseFile(set, paths.Text(), source, 0)
		if err != nil {
			continue
		}
		code := codeLines(source)
		lineOf := func(position token.Pos) int { return set.PositionFor(position, false).Line }
		functions := []map[string]int{}
		for _, declaration := range file.Decls {
			function, ok := declaration.(*ast.FuncDecl)
			if !ok || function.Body == nil {
				continue
			}
			loc, last := 0, lineOf(function.Body.Rbrace)
			for line := lineOf(function.Body.Lbrace); line <= last; line++ {
				if code[line] {
					loc++
				}
			}
			params := fieldCount(function.Recv) + fieldCount(function.Type.Params)
			functions = append(functions, map[string]int{"line": lineOf(function.Name.Pos()), "endLine": last, "params": params, "loc": loc})
		}
		json.NewEncoder(os.Stdout).Encode(map[string]any{"path": paths.Text(), "functions": functions})
	}
}
