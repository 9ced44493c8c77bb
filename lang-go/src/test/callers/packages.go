package main

import (
	"demo/bases"
	"demo/derived"
)

func main() {
	parcel := derived.NewParcel()
	same("nobody", parcel.GetName())
	same(7, bases.Size_of(parcel))
	same(21, bases.Size_of(parcel, 3))
	same("number", parcel.Kind(1))
	same("named", parcel.Kind(parcel))
	fails("overload", func() { parcel.Kind(1.5) })
	derived.DeleteParcel(parcel)
}
