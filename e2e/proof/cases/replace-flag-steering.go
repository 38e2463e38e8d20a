package main

import "fmt"

func holds(all []int, wanted int) bool {
	found := false
	for _, n := range all {
		if n == wanted {
			found = true
		}
	}
	return found
}

func climb(n int) int {
	done := false
	for !done {
		n += 2
		if n > 5 {
			done = true
		}
	}
	return n
}

func size(n int) string {
	result := ""
	if n > 2 {
		result = "big"
	} else {
		result = "small"
	}
	return result
}

func fallback(n int) int {
	spare := n * 2
	result := spare
	if n > 2 {
		result = 1
	} else {
		result = 2
	}
	return result
}

func show(n int) {
	if n > 2 {
		fmt.Println("big")
		fmt.Println(n)
	} else {
		n := n + 1
		fmt.Println(n)
	}
}

func main() {
	for n := 0; n < 5; n++ {
		fmt.Println(holds([]int{1, 3}, n), climb(n), size(n), fallback(n))
		show(n)
	}
}
