# Parses a document and walks it.
load ./tinyxml2[info sharedlibextension] tinyxml2

proc parse {text} {
  XMLDocument document
  if {[document Parse $text] != $::XML_SUCCESS} { error [document ErrorStr] }
  set root [document RootElement]
  # The document lasts for as long as a variable has one of its nodes.
  document -delete
  return $root
}

set root [parse {<shelf><book year="1965">Dune</book><book year="1969">Ubik</book></shelf>}]

for {set book [$root FirstChildElement book]} {$book ne "NULL"} {set book [$book NextSiblingElement book]} {
  puts "[$book GetText], [$book IntAttribute year]"
}
