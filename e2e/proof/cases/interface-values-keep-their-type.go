package main

import (
	"fmt"
	"os"
	"strings"
)

type problem struct{ field string }

func (p *problem) Error() string { return p.field }

func check(field string) *problem {
	if field == "" {
		return &problem{"empty"}
	}
	return nil
}

type names []string

func (n names) String() string { return strings.Join(n, "+") }

func register(fields []string, url string) (count int, err error) {
	all := names(fields)
	rest := all[1:]
	more := append(rest, "x")
	failure := check(url)
	fresh := new(problem)
	var out strings.Builder
	if failure != nil {
		return 0, failure
	}
	for _, field := range more {
		if err := check(field); err != nil {
			return 0, err
		}
		out.WriteString(field)
		fresh.field = field
	}
	strings := out.String()
	string := len(strings)
	fmt.Fprintln(os.Stdout, all, rest, more, failure == nil, fresh, strings, string)
	return string, nil
}

func main() {
	fmt.Println(register([]string{"a", "b"}, "u"))
	fmt.Println(register([]string{"a", ""}, "u"))
}
