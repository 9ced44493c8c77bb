-- Parses a document and walks it.
local xml = require "tinyxml2"

local function parse(text)
  local document = xml.XMLDocument()
  assert(document:Parse(text) == xml.XML_SUCCESS)
  return document:RootElement()
end

local root = parse('<shelf><book year="1965">Dune</book><book year="1969">Ubik</book></shelf>')
collectgarbage()

local book = root:FirstChildElement("book")
while book do
  print(("%s, %d"):format(book:GetText(), book:IntAttribute("year")))
  book = book:NextSiblingElement("book")
end
