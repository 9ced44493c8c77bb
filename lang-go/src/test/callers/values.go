package main

import (
	"demo/m"
	"math"
)

func main() {
	same(0x123456789A, m.BIG)
	same(math.MaxUint64, m.GetALL_ONES())
	same(1<<31, m.Same_flags(m.HIGH))
	same(true, m.Is_high(m.HIGH))
	same(1<<40, m.Same_wide(m.FAR))
	same(math.MinInt64, m.Same_long(math.MinInt64))

	unnamed := m.NewSwitch()
	unnamed.SetState(1)
	unnamed.SetMask(1 << 40)
	same(1, unnamed.GetState())
	same(1<<40, unnamed.GetMask())

	same(4, m.Byte_count("😀"))
	same(3, m.Byte_count("a\x00b"))
	same("😀", m.Smile())
	same("é😀\xff", m.Same_text("é😀\xff"))

	numbers := m.NewNumbers()
	numbers.Add(2)
	numbers.Add(4)
	same(6, m.Sum(numbers))
	ages := m.NewAges()
	ages.Set("Ada", 36)
	same(36, m.Age_of(ages, "Ada"))
	fails("at", func() { m.Age_of(ages, "Bob") })
}
