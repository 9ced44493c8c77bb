package main

import (
	c "classic"
	"fmt"
)

func main() {
	words, memory := c.String_array(1), c.Calloc(4, 1)
	c.String_set(words, 0, "one")
	fmt.Println(c.Int_set(c.Int_array(1), 0, 7), c.String_get(words, 0), c.Isdigit('5'), c.Memcmp(memory, memory, 4), c.Pow(2, 3))
}
