package main

import "fmt"

func mark(answers []string) {
	true, false := "T", "F"
	fmt.Println("key:", true, false)

	// Print the answers.
	for number, answer := range answers {
		if answer == "yes" {
			fmt.Println(number, true)
		} else {
			fmt.Println(number, false)
		}
	}

	fmt.Println("marked")
	fmt.Println(len(answers))
}

func main() { mark([]string{"yes", "no"}) }
