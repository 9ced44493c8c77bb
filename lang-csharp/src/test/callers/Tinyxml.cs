using static Checks;

static class Tinyxml {
  static void Main() {
    var document = new XMLDocument();
    Same(XMLError.XML_SUCCESS, document.Parse("<a x='3'>text</a>"));
    Same(3, document.RootElement().IntAttribute("x"));
    Same("text", document.RootElement().GetText());
  }
}
