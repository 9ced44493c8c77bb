package main

import (
	"demo/m"
	"runtime"
)

// Only a Delete function frees an object, so no collection can take one from under its member.
func main() {
	machine := m.NewMachine()
	member, reference := machine.GetPart(), machine.Main_part()
	runtime.GC()
	same(1, m.Live_parts())
	same(14, member.GetId()+reference.GetId())

	parts := m.NewParts()
	parts.Add(member)
	m.DeleteMachine(machine)
	element := parts.Get(0)
	runtime.GC()
	same(7, element.GetId())
	fails("index out of range", func() { parts.Get(1) })
	m.DeleteParts(parts)
	same(0, m.Live_parts())

	same(3, m.Consume(m.Make_part(3)))
	same(0, m.Live_parts())

	token := m.Make_token(5)
	same(5, m.Spend(token))
	same(-1, token.Value())
	m.DeleteToken(token)
}
