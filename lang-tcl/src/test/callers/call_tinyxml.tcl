source checks.tcl
load ./m.so

XMLDocument document
same [document Parse "<a x='3'>text</a>"] $XML_SUCCESS
same [[document RootElement] IntAttribute x] 3
same [[document RootElement] GetText] text
