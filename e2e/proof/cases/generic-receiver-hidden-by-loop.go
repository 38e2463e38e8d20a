package main

import "fmt"

type shelf[T any] struct{ rows [][]T }

func (s *shelf[T]) list() {
	fmt.Println("shelf")
	fmt.Println(len(s.rows))
	for s, row := range s.rows {
		fmt.Println("row", s)

		// Print the row.
		for place, item := range row {
			if place > 0 {
				fmt.Print(", ")
			}
			fmt.Print(item)
		}

		fmt.Println()
	}
}

func main() { (&shelf[string]{rows: [][]string{{"fig", "plum"}}}).list() }
