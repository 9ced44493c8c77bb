# Parses a document and walks it.
require "tinyxml2"

def parse(text)
  document = Tinyxml2::XMLDocument.new
  raise "not XML" unless document.Parse(text) == Tinyxml2::XML_SUCCESS
  document.RootElement
end

root = parse('<shelf><book year="1965">Dune</book><book year="1969">Ubik</book></shelf>')
GC.start

book = root.FirstChildElement("book")
while book
  puts "#{book.GetText}, #{book.IntAttribute('year')}"
  book = book.NextSiblingElement("book")
end
