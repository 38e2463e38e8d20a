package main

import "fmt"

type base struct{}

func (base) printLines() { fmt.Println("no lines") }

type invoice struct {
	base
	lines []string
}

func (v invoice) show() {
	fmt.Println("invoice")
	v.printLines()

	// Print the lines.
	for number, line := range v.lines {
		if line != "" {
			fmt.Println(number, line)
		}
	}

	fmt.Println("thanks")
	fmt.Println(len(v.lines))
}

func main() { invoice{lines: []string{"fig", ""}}.show() }
