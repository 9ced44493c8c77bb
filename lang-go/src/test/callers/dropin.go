package main

import "demo/dropin"

type doubler struct{ self dropin.RawListener }

// A method with a default argument counts as overloaded.
func (d *doubler) Heard__SWIG_0(count int) int {
	return 2*dropin.DirectorRawListenerHeard(d.self, count) + dropin.DirectorRawListenerHeard(d.self)
}

func optionalArguments() {
	same(7.0, dropin.Scaled(3))
	same(13.0, dropin.Scaled(3, 4))
	same(14.0, dropin.Scaled(3, 4.0, "km"))
	fails("type float64", func() { dropin.Scaled(3, "km") })
	fails("too many", func() { dropin.Depth(1, 2) })
	same(7, dropin.Depth())
	same(2, dropin.Depth(2))
	same(int64(6), dropin.Offset(1))
	same(int64(3), dropin.Offset(1, 2))
}

func typemaps() {
	dropin.Origin().SetX(11)
	same(11, dropin.X_of(dropin.Origin()))
	same(uint64(dropin.Origin().Swigcptr()), dropin.Numbered())
	word := ""
	dropin.Name(&word)
	same("four", word)
	same(0, dropin.Size_of(new([]byte)))
	same(int32(5), *dropin.Counter())
	same(int64(3), dropin.Length(""))
	same(8, dropin.Second([]byte{7, 8}))
	same(0, len(dropin.Empty()))
	letter := []byte{'a'}
	dropin.Next(letter)
	same("b", string(letter))
	same(int64(4), dropin.Consume(&word))
	same(int64(4), dropin.Measure("a\x00b"))
	same(9, dropin.Last([]byte{0, 9}))
}

func classes() {
	cell := dropin.NewCell()
	same(int16(9), *cell.At(0).(*int16))
	same(int16(8), cell.(dropin.SwigcptrCell).At__SWIG_1(0))

	pointer := dropin.NewCellPointer()
	same(6, pointer.Made())
	same(6, dropin.CellPointerMade())
	same(12, pointer.GetLIMIT())

	var widget dropin.Widget = dropin.NewWidget()
	dropin.DeleteWidget(widget)
	var _ dropin.NewWidget_ = dropin.NewNewWidget()

	whole := dropin.NewWholeBox()
	same(whole.Get(), dropin.Unbox(whole))
	dropin.DeleteWholeBox(whole)

	native := dropin.NewNative()
	native.SetShared(5)
	same(10, native.Twice())
	same(1, dropin.NativeUnit())
}

func main() {
	same("12", dropin.Digits(12))
	same(0xFF000000, dropin.MASK)
	same(uint(0xFF000000), dropin.MASK)
	size := 2
	samples := dropin.New_samples(size)
	dropin.Samples_setitem(samples, size-1, 1.5)
	same(1.5, dropin.Samples_getitem(samples, size-1))
	optionalArguments()
	typemaps()
	classes()

	shape := dropin.NewShape()
	shape.GetCorner().SetX(4)
	copied := shape.GetCentre()
	copied.SetX(5)
	same(4, shape.GetCorner().GetX())
	shape.SetCentre(copied)
	same(5, shape.GetCorner().GetX())

	var kind dropin.NetListenerKind = dropin.RawListenerLOUD
	var shorter dropin.RawListenerKind = kind
	for _, create := range []func(interface{}) dropin.RawListener{dropin.NewDirectorListener, dropin.NewDirectorRawListener} {
		overrider := &doubler{}
		overrider.self = create(overrider)
		same(3, overrider.self.Tell(shorter))
		dropin.DeleteDirectorRawListener(overrider.self)
	}
}
