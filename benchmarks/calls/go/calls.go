// Prints the best time of each kind of call, in nanoseconds.
package main

import (
	"calls/api"
	"fmt"
	"math"
	"time"
)

const rounds, calls = 100, 20000

func measure(kind string, expected float64, call func() float64) {
	best := math.Inf(1)
	for round := 0; round < rounds; round++ {
		start, sum := time.Now(), 0.0
		for i := 0; i < calls; i++ {
			sum += call()
		}
		best = math.Min(best, float64(time.Since(start))/calls)
		if sum != expected*calls {
			panic(kind)
		}
	}
	fmt.Printf("%s=%f\n", kind, best)
}

func main() {
	p, v := api.NewPoint(3, 4), api.NewDoubles()
	for i := 0; i < 100; i++ {
		v.Add(0.5)
	}
	measure("no arguments", 0, func() float64 { api.Nothing(); return 0 })
	measure("two ints", 3, func() float64 { return float64(api.Add(1, 2)) })
	measure("six numbers", 21, func() float64 { return api.Mix(1, 2, 3, 4, 5, 6) })
	measure("string", 12, func() float64 { return float64(len(api.Echo("hello, world"))) })
	measure("vector", 50, func() float64 { return api.Total(v) })
	measure("method", 25, func() float64 { return p.Dot(p) })
	measure("field", 3, func() float64 { return p.GetX() })
	measure("construction", 1, func() float64 { api.DeletePoint(api.NewPoint(1, 2)); return 1 })
	measure("return by value", 1, func() float64 { api.DeletePoint(p.Twice()); return 1 })
	measure("overload", 4, func() float64 { return float64(api.Kind("text")) })
}
