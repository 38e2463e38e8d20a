package main

import "fmt"

type folder struct {
	name   string
	parent *folder
	sizes  []int
}

func (f *folder) describe(verbose bool) {
	fmt.Println(f.name)
	fmt.Println(len(f.sizes))
	if verbose {
		// Show the parent.
		f := f.parent
		for _, size := range f.sizes {
			if size > 5 {
				fmt.Println(f.name, size)
			}
		}
	}
	fmt.Println("end of", f.name)
}

func main() {
	root := &folder{name: "root", sizes: []int{3, 9}}
	(&folder{name: "docs", parent: root}).describe(true)
}
