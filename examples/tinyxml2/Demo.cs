// Parses a document and walks it.
using System;

static class Demo {
  const string Shelf = "<shelf><book year='1965'>Dune</book><book year='1969'>Ubik</book></shelf>";

  static void Main() {
    using (var document = new XMLDocument()) {
      if (document.Parse(Shelf) != XMLError.XML_SUCCESS) throw new InvalidOperationException(document.ErrorStr());
      var book = document.RootElement().FirstChildElement("book");
      for (; book != null; book = book.NextSiblingElement("book")) {
        Console.WriteLine(book.GetText() + ", " + book.IntAttribute("year"));
      }
    }
  }
}
