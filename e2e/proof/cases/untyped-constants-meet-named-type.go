package main

import "fmt"

type cents int64

const (
	fee      = 250
	discount = 0.5e1
)

func checkout(prices []cents) {
	base := fee + prices[0]
	share := discount / 2
	grade := 'A' + 1
	fmt.Println("checkout")

	// Add up the prices.
	total := base * discount
	for _, price := range prices {
		if price > fee {
			total += price
			fmt.Printf("%T %T %T\n", share, grade, total)
		}
	}

	fmt.Printf("%T %v\n", total, total)
}

func main() { checkout([]cents{100, 900}) }
