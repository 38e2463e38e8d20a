package main

import "fmt"

const WEEK int = 7
const SHIFTS int = 3

func report(visits []int) {
	if len(visits) > 0 {
		var counts [WEEK]int
		for _, visit := range visits {
			if visit >= 0 {
				counts[visit%len(counts)]++
			}
		}
		fmt.Println(counts)
	}
	fmt.Println("by shift")
	if len(visits) > 0 {
		var counts [SHIFTS]int
		for _, visit := range visits {
			if visit >= 0 {
				counts[visit%len(counts)]++
			}
		}
		fmt.Println(counts)
	}
}

func main() { report([]int{1, 8, 5}) }
