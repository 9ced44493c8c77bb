// Package api is the API through cgo that is written by hand, with no checks.
package api

// #include <stdlib.h>
// #include "plain.h"
import "C"
import "unsafe"

type Point struct{ address unsafe.Pointer }
type Doubles struct{ address unsafe.Pointer }

func Nothing()                { C.plain_nothing() }
func Add(left, right int) int { return int(C.plain_add(C.int(left), C.int(right))) }
func Mix(a int, b float64, c int64, d float32, e int16, f uint) float64 {
	return float64(C.plain_mix(C.int(a), C.double(b), C.longlong(c), C.float(d), C.short(e), C.uint(f)))
}

func Echo(text string) string {
	given := C.CString(text)
	result := C.plain_echo(given)
	copied := C.GoString(result)
	C.free(unsafe.Pointer(given))
	C.free(unsafe.Pointer(result))
	return copied
}

func Kind(text string) int {
	given := C.CString(text)
	result := C.plain_kind(given)
	C.free(unsafe.Pointer(given))
	return int(result)
}

func NewDoubles() Doubles               { return Doubles{C.plain_doubles()} }
func (v Doubles) Add(value float64)     { C.plain_append(v.address, C.double(value)) }
func Total(v Doubles) float64           { return float64(C.plain_total(v.address)) }
func NewPoint(x, y float64) Point       { return Point{C.plain_point(C.double(x), C.double(y))} }
func DeletePoint(p Point)               { C.plain_drop(p.address) }
func (p Point) GetX() float64           { return float64(C.plain_x(p.address)) }
func (p Point) Dot(other Point) float64 { return float64(C.plain_dot(p.address, other.address)) }
func (p Point) Twice() Point            { return Point{C.plain_twice(p.address)} }
