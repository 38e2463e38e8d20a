package main

import "fmt"

func measure(readings []float64, target float64) error {
	len := len(readings)
	error := 0.0
	fmt.Println("readings", len)

	// Add up the deviation.
	worst := 0
	for i := 0; i < len; i++ {
		if readings[i] < 0 {
			return fmt.Errorf("reading %d is negative", i)
		}
		if readings[i] > readings[worst] {
			worst = i
		}
		error += readings[i] - target
	}

	fmt.Println(worst, error/float64(len))
	return nil
}

func main() {
	fmt.Println(measure([]float64{1, 4}, 2))
	fmt.Println(measure([]float64{-1}, 2))
}
