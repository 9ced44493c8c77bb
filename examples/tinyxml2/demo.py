"""Parses a document and walks it."""
import gc

import tinyxml2


def parse(text: str) -> tinyxml2.XMLElement:
    document = tinyxml2.XMLDocument()
    assert document.Parse(text) == tinyxml2.XML_SUCCESS
    return document.RootElement()


root = parse('<shelf><book year="1965">Dune</book><book year="1969">Ubik</book></shelf>')
gc.collect()

books = []
book = root.FirstChildElement("book")
while book:
    books.append((book.GetText(), book.IntAttribute("year")))
    book = book.NextSiblingElement("book")

assert root.Name() == "shelf" and books == [("Dune", 1965), ("Ubik", 1969)]
print(books)
