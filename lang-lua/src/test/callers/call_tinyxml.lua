local same = require("checks").same
local m = require "m"

local document = m.XMLDocument()
same(document:Parse("<a x='3'>text</a>"), m.XML_SUCCESS)
same(document:RootElement():IntAttribute("x"), 3)
same(document:RootElement():GetText(), "text")
