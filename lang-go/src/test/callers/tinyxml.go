package main

import "demo/m"

func main() {
	document := m.NewXMLDocument()
	same(m.XML_SUCCESS, document.Parse("<a x='3'>text</a>"))
	same(3, document.RootElement().IntAttribute("x"))
	same("text", document.RootElement().GetText())
}
