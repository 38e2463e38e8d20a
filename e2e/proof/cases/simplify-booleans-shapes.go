package main

import "fmt"

func inRange(n int, isOn bool) bool {
	if isOn == false {
		return false
	}
	isBig := false
	if n > 9 {
		isBig = true
	}
	if isBig {
		return false
	}
	return true
}

func isSet(options map[string]any) bool {
	if options["on"] == true {
		return true
	}
	return false
}

func main() {
	fmt.Println(inRange(1, true), inRange(10, true), isSet(map[string]any{"on": 1}))
}
