package main

import (
	"fmt"
	"steps"
)

func main() {
	defer func() {
		if recover() != nil {
			fmt.Println(steps.Summary())
		}
	}()
	steps.Attempt(1)
	steps.Attempt(-1)
}
