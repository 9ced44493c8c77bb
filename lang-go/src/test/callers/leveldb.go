package main

import "demo/m"

func main() {
	options, opened, found := m.NewOptions(), m.New_DBCell(), m.New_StringCell()
	options.SetCreate_if_missing(true)
	same("OK", m.DBOpen(options, "store", opened).ToString())
	store := m.DBCell_take(opened)
	defer m.DeleteDB(store)
	same(true, store.Put(m.NewWriteOptions(), "key", "value").Ok())
	same(true, store.Get(m.NewReadOptions(), "key", found).Ok())
	same("value", m.StringCell_value(found))
}
