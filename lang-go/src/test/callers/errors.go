package main

import (
	"demo/m"
	"math"
	"sync"
)

func main() {
	fails("bad argument", m.Throw_invalid)
	fails("too far", m.Throw_range)
	fails("café 😀", m.Throw_runtime)
	fails("unknown exception", m.Throw_unknown)
	fails("negative size", func() { m.NewBox(-1) })

	same(1, m.Guarded(1, ""))
	fails("thrown", func() { m.Guarded(-1, "thrown") })
	same(2, m.Cleanups())

	fails("null", func() { m.By_reference(nil) })
	fails("null", func() { m.By_value(m.No_box()) })
	fails("null", func() { m.No_box().Doubled() })
	fails("null", func() { m.No_box().GetSize() })
	same(true, m.Is_null(nil) && m.Is_null(m.No_box()))
	box := m.NewBox(4)
	same(8, box.Doubled())
	m.DeleteBox(box)

	same(0, m.Next_byte(255))
	fails("out of range", func() { m.Same_int(math.MaxInt32 + 1) })
	same(math.MaxInt64, m.Large_long())

	// Each goroutine gets its own error, whichever thread it runs on.
	var group sync.WaitGroup
	for text, action := range map[string]func(){"bad argument": m.Throw_invalid, "too far": m.Throw_range} {
		group.Add(1)
		go func(text string, action func()) {
			defer group.Done()
			for round := 0; round < 2000; round++ {
				fails(text, action)
			}
		}(text, action)
	}
	group.Wait()
}
