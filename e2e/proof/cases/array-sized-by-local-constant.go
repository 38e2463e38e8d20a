package main

import "fmt"

func play(moves []int) {
	const size = 3
	var board [size][size]int
	fmt.Println("moves", len(moves))

	// Place the moves.
	for turn, move := range moves {
		if turn%2 == 0 {
			board[move/3][move%3] = 1
		} else {
			board[move/3][move%3] = 2
		}
	}

	fmt.Println(board)
	fmt.Println("done")
}

func main() { play([]int{4, 0, 8}) }
