package main

import "fmt"

func postage(grams float64) int {
	if grams < 100 {
		return 1
	} else if grams < 250.5 {
		return 2
	} else if grams < 500 {
		return 4
	} else if grams < 2000 {
		return 7
	}
	return 20
}

func main() {
	fmt.Println(postage(0), postage(250), postage(500), postage(2000))
}
