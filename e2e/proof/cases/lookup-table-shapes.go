package main

import "fmt"

func rate(zone string) float64 {
	if zone == "inner" {
		return 2
	} else if zone == "outer" {
		return 3.5
	} else if zone == "rural" {
		return 4
	} else if zone == "airport" {
		return 9
	}
	return 0
}

func greet(hour int) string {
	word := "hello"
	if hour == 6 {
		word = "early"
	} else if hour == 12 {
		word = "noon"
	} else if hour == 18 {
		word = "evening"
	} else if hour == 23 {
		word = "late"
	}
	return word + "!"
}

func main() {
	fmt.Println(rate("outer"), rate(""), greet(12), greet(1))
}
