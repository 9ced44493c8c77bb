require "m"

options, opened, found = M::Options.new, M.new_DBCell, M.new_StringCell
options.create_if_missing = true
same M::DB.Open(options, "store", opened).ToString, "OK"
store = M.DBCell_take(opened)
same store.Put(M::WriteOptions.new, "key", "value").ok, true
same store.Get(M::ReadOptions.new, "key", found).ok, true
same M.StringCell_value(found), "value"
M.delete_DBCell(opened)
M.delete_StringCell(found)
