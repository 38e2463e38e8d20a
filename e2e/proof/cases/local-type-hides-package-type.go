package main

import "fmt"

type row struct{ cells []string }

func load() []row { return []row{{cells: []string{"a", "b"}}, {}} }

func summarise() {
	rows := load()
	type row struct{ width int }
	var widths []row

	// Measure the rows.
	for _, item := range rows {
		if len(item.cells) > 0 {
			widths = append(widths, row{width: len(item.cells)})
		}
	}

	fmt.Println(widths)
	fmt.Println(len(rows))
}

func main() { summarise() }
