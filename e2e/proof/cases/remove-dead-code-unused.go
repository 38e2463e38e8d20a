package main

import (
	"fmt"
	"strings"
)

func shout(n int, word string) string {
	if n > 1 {
		return word
	} else if n > 5 {
		return strings.ToUpper(word)
	}
	return ""
}

func only(n int) int {
	spare := n * 2
	if n > 3 {
		if n < 2 {
			return spare
		}
	}
	return n
}

func band(n int) string {
	count := 0
	count++
	if n < 10 {
		return "low"
	} else if n >= 10 && n < 20 {
		return "middle"
	} else if n >= 20 {
		return "high"
	}
	return "none"
}

func main() {
	for _, n := range []int{0, 4, 10, 25} {
		fmt.Println(shout(n, "a"), only(n), band(n))
	}
}
