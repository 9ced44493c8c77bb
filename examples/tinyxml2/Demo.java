/** Parses a document and walks it. */
public class Demo {
  private static final String SHELF =
      "<shelf><book year='1965'>Dune</book><book year='1969'>Ubik</book></shelf>";

  public static void main(String[] arguments) {
    System.loadLibrary("tinyxml2_jni");
    try (XMLDocument document = new XMLDocument()) {
      if (document.Parse(SHELF) != XMLError.XML_SUCCESS) {
        throw new IllegalStateException(document.ErrorStr());
      }
      XMLElement book = document.RootElement().FirstChildElement("book");
      for (; book != null; book = book.NextSiblingElement("book")) {
        System.out.println(book.GetText() + ", " + book.IntAttribute("year"));
      }
    }
  }
}
