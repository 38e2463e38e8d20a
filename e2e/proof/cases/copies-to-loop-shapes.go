package main

import "fmt"

func check(form map[string]string) {
	if form["name"] == "" {
		fmt.Println("missing", "name")
	}
	if form["mail"] == "" {
		fmt.Println("missing", "mail")
	}
	if form["town"] == "" {
		fmt.Println("missing", "town")
	}
}

func main() {
	check(map[string]string{"mail": "x"})
}
