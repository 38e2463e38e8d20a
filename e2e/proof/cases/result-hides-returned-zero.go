package main

import (
	"errors"
	"fmt"
	"strings"
)

type ticket struct{ code string }

func issue(parts []string) (ticket, error) {
	fmt.Println("issuing")
	fmt.Println(len(parts))

	// Join the parts.
	for _, part := range parts {
		if part == "" {
			return ticket{}, errors.New("empty part")
		}
	}
	ticket := ticket{code: strings.Join(parts, "-")}

	fmt.Println(ticket.code)
	return ticket, nil
}

func main() {
	fmt.Println(issue([]string{"a", "7"}))
	fmt.Println(issue([]string{""}))
}
