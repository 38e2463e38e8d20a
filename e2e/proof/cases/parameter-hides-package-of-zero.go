package main

import (
	"errors"
	"fmt"
	"time"
)

func opening() time.Time { return time.Date(2024, 5, 1, 9, 0, 0, 0, time.UTC) }

func book(time string, taken []string) error {
	fmt.Println("booking")
	fmt.Println(time)

	// Check the slot.
	start := opening()
	for _, slot := range taken {
		if slot == time {
			return errors.New("taken")
		}
	}

	fmt.Println(start)
	return nil
}

func main() {
	fmt.Println(book("10:00", []string{"09:00"}))
	fmt.Println(book("09:00", []string{"09:00"}))
}
