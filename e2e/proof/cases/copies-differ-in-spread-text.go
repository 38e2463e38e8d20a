package main

import "fmt"

func encode(names, tags []string) []byte {
	var out []byte
	for _, name := range names {
		if len(name) > 0 {
			out = append(out, "name="...)
			out = append(out, name...)
			out = append(out, '\n')
		}
	}
	fmt.Println(len(out))
	for _, tag := range tags {
		if len(tag) > 0 {
			out = append(out, "tag="...)
			out = append(out, tag...)
			out = append(out, '\n')
		}
	}
	return out
}

func main() { fmt.Print(string(encode([]string{"fig"}, []string{"ripe", ""}))) }
