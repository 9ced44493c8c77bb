package main

import (
	"demo/m"
	"errors"
	"runtime"
)

var errRefused = errors.New("refused")

type doubler struct{ base m.Listener }

func newDoubler() m.Listener {
	overrider := &doubler{}
	overrider.base = m.NewDirectorListener(overrider)
	return overrider.base
}

func (d *doubler) Greet(name string) string { return m.DirectorListenerGreet(d.base, name) + "😀" }

func (d *doubler) Fail() { m.DirectorListenerFail(d.base) }

func (d *doubler) Count(start int) int {
	if start < 0 {
		panic(errRefused)
	}
	return 2 * start
}

func (d *doubler) Moved(point m.Point) m.Point {
	if point.GetX() < 0 {
		return nil
	}
	point.SetX(point.GetX() + 1)
	return point
}

func main() {
	listener, plain := newDoubler(), m.NewDirectorListener(struct{}{})
	same("hello é😀", m.Call_greet(listener, "é"))
	same("hello you", m.Call_greet(plain, "you"))
	same(3, m.Call_moved(listener, 2))
	fails("null", func() { m.Call_moved(listener, -1) })
	fails("from C++", func() { m.Call_fail(listener) })
	fails("pure virtual", func() { m.Call_count(plain, 1) })
	same(true, recovered(func() { m.Call_count(listener, -1) }) == errRefused)
	same(2, m.Unwindings())
	m.DeleteDirectorListener(plain)

	hub := m.NewHub()
	hub.Keep(listener)
	m.DeleteDirectorListener(listener)
	runtime.GC()
	same(8, hub.Ask(4))
	for round := 0; round < 20; round++ {
		same(2*round, hub.Ask_on_thread(round))
	}
	same(1, m.Live_listeners())
	hub.Drop()
	same(0, m.Live_listeners())
}
