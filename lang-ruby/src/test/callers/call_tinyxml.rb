require "m"

document = M::XMLDocument.new
same document.Parse("<a x='3'>text</a>"), M::XML_SUCCESS
same document.RootElement.IntAttribute("x"), 3
same document.RootElement.GetText, "text"
