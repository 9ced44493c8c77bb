package main

import "demo/pointers"

func main() {
	same('a', *pointers.Bytes())
	same(nil, pointers.No_names())
	callback := pointers.NewDirectorCallback(struct{}{})
	same(1, callback.Run())
	pointers.DeleteDirectorCallback(callback)
}
