package main

import "fmt"

func apply(sign string, a, b int) int {
	if sign == "+" {
		return a + b
	} else if sign == "-" || sign == "minus" {
		gap := a - b
		return gap
	} else if sign == "*" {
		return a * b
	} else {
		return 0
	}
}

func main() {
	fmt.Println(apply("minus", 3, 1), apply("*", 3, 2), apply("", 1, 1))
}
