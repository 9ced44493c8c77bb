local same = require("checks").same
local m = require "m"

local options, opened, found = m.Options(), m.new_DBCell(), m.new_StringCell()
options.create_if_missing = true
same(m.DB.Open(options, "store", opened):ToString(), "OK")
local store = m.DBCell_take(opened)
same(store:Put(m.WriteOptions(), "key", "value"):ok(), true)
same(store:Get(m.ReadOptions(), "key", found):ok(), true)
same(m.StringCell_value(found), "value")
m.delete_DBCell(opened)
m.delete_StringCell(found)
