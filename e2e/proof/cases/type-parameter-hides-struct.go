package main

import (
	"errors"
	"fmt"
)

type Item struct{ name string }

func stock() []Item { return []Item{{"fig"}, {""}} }

func label[Item any](extras []Item) error {
	goods := stock()
	fmt.Println(len(extras))

	// Print the goods.
	for _, good := range goods {
		if good.name != "" {
			fmt.Println(good.name, extras)
		}
	}

	fmt.Println("labelled")
	return errors.New("out of labels")
}

func main() { fmt.Println(label([]int{1})) }
