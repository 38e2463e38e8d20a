package main

import "fmt"

func firstOdd(sizes []int, limit int) (int, bool) {
	for _, size := range sizes {
		if size > 0 {
			if size > limit {
				return size, true
			}
			if size%7 == 0 {
				return size, true
			}
		}
	}
	return 0, false
}

func main() {
	for limit := 0; limit < 12; limit += 3 {
		fmt.Println(firstOdd([]int{-1, 2, 5, 7, 9}, limit))
	}
}
