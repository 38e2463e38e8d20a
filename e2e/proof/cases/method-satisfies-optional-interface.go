package main

import "fmt"

type checker interface{ checkItems() }

type cart struct{ items []int }

func (c *cart) pay() {
	fmt.Println("paying")
	fmt.Println(len(c.items))

	// Check the items.
	for _, item := range c.items {
		if item <= 0 {
			fmt.Println("free item")
		}
	}

	_, checks := interface{}(c).(checker)
	fmt.Println(checks)
}

func main() { (&cart{items: []int{0, 4}}).pay() }
