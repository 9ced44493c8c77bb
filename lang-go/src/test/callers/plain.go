package main

import (
	"demo/plain"
	"strings"
	"sync"
)

// Short results wait for the next call to free them, whichever thread makes it.
func shoutTogether() {
	var group sync.WaitGroup
	for _, letter := range []string{"a", "b", "c", "d"} {
		group.Add(1)
		go func(letter string) {
			defer group.Done()
			for round := 0; round < 20000; round++ {
				text := strings.Repeat(letter, round%300)
				same(strings.ToUpper(text), plain.Shout(text))
			}
		}(letter)
	}
	group.Wait()
}

func main() {
	same(12, plain.LIMIT)
	same("plain", plain.NAME)
	same(5, plain.GREEN)
	var colour plain.Enum_SS_colour = plain.Colour(plain.RED)
	var hidden plain.Struct_SS_hidden = plain.Hidden(plain.Nothing(colour))
	same(0, hidden.Swigcptr())
	same(true, plain.Negated(false))
	plain.SetCounter(plain.GetCounter() + 1)
	same(8, plain.Twice())

	point := plain.NewPoint()
	point.SetX(1.5)
	point.SetLabel("here")
	same(1.5, point.GetX())
	same("here", point.GetLabel())
	plain.DeletePoint(point)

	remainder := []int{0}
	same(3, plain.Divide(17, 5, remainder))
	same(2, remainder[0])
	fails("at least 1", func() { plain.Divide(1, 1, nil) })
	fails("odd", func() { plain.Half(1) })
	fails("negative", func() { plain.Half(-2) })
	same(2, plain.Half(4))
	same(1, plain.As_number(true))
	same("QUIET", plain.Shout("quiet"))
	shoutTogether()
	same(7, plain.FromComment())
}
