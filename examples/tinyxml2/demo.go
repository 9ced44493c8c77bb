// Parses a document and walks it.
package main

import (
	"demo/tinyxml2"
	"fmt"
)

const shelf = "<shelf><book year='1965'>Dune</book><book year='1969'>Ubik</book></shelf>"

func main() {
	document := tinyxml2.NewXMLDocument()
	defer tinyxml2.DeleteXMLDocument(document)
	if document.Parse(shelf) != tinyxml2.XML_SUCCESS {
		panic(document.ErrorStr())
	}
	book := document.RootElement().FirstChildElement("book")
	for ; book.Swigcptr() != 0; book = book.NextSiblingElement("book") {
		fmt.Printf("%s, %d\n", book.GetText(), book.IntAttribute("year"))
	}
}
