package main

import "fmt"

type cell struct{ value int }

func (c *cell) bump() { c.value++ }

func show(names []string) {
	n := len(names)
	for i := 0; i < n; i++ {
		fmt.Println(i, names[i])
	}
}

func total(cells []cell) int {
	sum := 0
	for i := range cells {
		sum += cells[i].value
	}
	return sum
}

func bumpAll(cells []cell) {
	for i := 0; i < len(cells); i++ {
		cells[i].bump()
	}
}

func raise(cells []cell) {
	for i := range cells {
		cells[i].value += 2
	}
}

func bytesOf(word string) {
	for i := 0; i < len(word); i++ {
		fmt.Println(word[i])
	}
}

func main() {
	cells := []cell{{1}, {2}}
	show([]string{"a", "b"})
	bumpAll(cells)
	raise(cells)
	bytesOf("é")
	fmt.Println(total(cells))
}
