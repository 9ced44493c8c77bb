public class Tinyxml {
  public static void main(String[] arguments) {
    System.loadLibrary("m");
    XMLDocument document = new XMLDocument();
    Checks.same(XMLError.XML_SUCCESS, document.Parse("<a x='3'>text</a>"));
    Checks.same(3, document.RootElement().IntAttribute("x"));
    Checks.same("text", document.RootElement().GetText());
  }
}
