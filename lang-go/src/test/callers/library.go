package main

import (
	"demo/library"
	"math"
)

func main() {
	same(64, library.Word_size())
	same(int64(3), library.Length("abc"))
	same(math.Pi, library.M_PI)
	same(int16(4), library.Cell_value(library.Copy_cell(4)))
	same(int64(2), library.NewNumbers__SWIG_1(2).Size())

	line, pile := library.NewLine(), library.NewPile()
	for number := 1; number <= 2; number++ {
		line.Push(number)
		pile.Push(number)
	}
	same(1, line.Front())
	same(2, pile.Top())
	fails("empty", library.NewPile().Pop)

	counted := library.NewCounted()
	library.DeleteCounted(counted.Self())
	same(1, library.GetCountedAlive())
	library.DeleteCounted(counted)
	same(0, library.GetCountedAlive())
}
