package main

import (
	"demo/m"
	"fmt"
	"runtime"
	"time"
)

func main() {
	values()
	functions()
	tank := m.NewTank()
	same(41, tank.Litres())
	same(20.5, tank.Half())
	same(12, tank.Gauge().GetLevel())
	same(3, tank.Scaled(2))
	same(1, m.NewIntHolder().Low_bit())
	same(3, m.NewIntHolder().Rest())
	fails("rest", func() { m.NewRealHolder().Rest() })
	same(7, m.PORT_ECHO)
	same(true, m.Passed(m.PASS))
}

func values() {
	same(4, *m.Halved(8))
	same(nil, m.Halved(7))
	name, five := "Ada", 5
	same("nobody", m.Or_nobody(nil))
	same("Ada", m.Or_nobody(&name))
	point := m.NewPoint()
	point.SetX(3)
	same(3, (*m.Same_point(&point)).GetX())
	settings := m.NewSettings()
	settings.SetLimit(&five)
	same(5, *settings.GetLimit())

	for _, cell := range []any{nil, 1, 1.5, "a"} {
		same(true, cell == m.Same_cell(cell))
	}
	same(2, m.Index_of(1.0))
	fails("cannot hold", func() { m.Same_cell(point) })
	same("ok", m.Measured().Get1())
	same(9, m.Head(m.NewReading(9, "x")))

	same(3.5, m.Total([]float64{1, 2.5}))
	numbers := []int{1, 2}
	m.Double_all(numbers)
	same("[2 4] [0.5 1.5]", fmt.Sprint(numbers, m.Halves()))
	same("é😀", m.Tail("aé😀"))
	same("a/é.log", m.As_log("a/é.txt"))

	same(-1500*time.Millisecond, m.Doubled(-750*time.Millisecond))
	same(time.Minute, m.As_real(time.Minute))
	fails("whole", func() { m.As_real(time.Second / 2) })
	same(86500, m.Next_day(time.Unix(100, 0)).Unix())
}

func functions() {
	same(18, m.Twice(func(number int) int { return number * 3 }, 2))
	same(9, m.Twice(m.Adder(4), 1))
	fails("negative", func() { m.Adder(4)(-1) })
	fails("mine", func() { m.Twice(func(int) int { panic("mine") }, 1) })
	same(4, m.Visited(func(point m.Point, word string) { point.SetX(len(word)) }))
	presses, button := 0, m.NewButton()
	same(true, button.GetAction() == nil)
	button.SetAction(func() { presses++ })
	runtime.GC()
	same(true, button.Press())
	same(1, presses)
}
