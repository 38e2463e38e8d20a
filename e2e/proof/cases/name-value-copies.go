package main

import "fmt"

type Engine struct{ power, heat int }
type Car struct{ engine Engine }
type Garage struct{ cars []Car }

func describe(garage Garage, i int) int {
	if garage.cars[i].engine.heat > 90 {
		return garage.cars[i].engine.power / 2
	}
	return garage.cars[i].engine.power + garage.cars[i].engine.heat
}

func tune(garage Garage, i int) {
	fmt.Println(garage.cars[i].engine.heat, garage.cars[i].engine.power)
	garage.cars[i].engine.power = garage.cars[i].engine.heat + 1
}

func main() {
	garage := Garage{[]Car{{Engine{10, 95}}}}
	tune(garage, 0)
	fmt.Println(describe(garage, 0))
}
