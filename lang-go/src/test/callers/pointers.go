package main

import "demo/pointers"

func main() {
	same('a', *pointers.Bytes())
	same(nil, pointers.No_names())
	same(2, pointers.Side(pointers.Right()))
	callback := pointers.NewDirectorCallback(struct{}{})
	same(1, callback.Run())
	pointers.DeleteDirectorCallback(callback)
}
