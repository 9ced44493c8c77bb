package dev.quaff.lang.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.nio.file.Path;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
  private static final String INPUT =
      """
      %module shapes
      %include <std_string.i>
      %include <std_vector.i>
      %include <std_shared_ptr.i>
      %include <typemaps.i>
      %import "other.i"
      %apply int *OUTPUT { int *count };
      %typemap(check) double side "if ($1 < 0 && 1) fail();"
      %rename(plus) add;
      %shared_ptr(geo::Square)
      #define TEXT "<a & \\"b\\">\1"
      %include "shapes.h"
      %template(IntBox) geo::Box<int>;
      %template(Names) std::vector<std::string>;
      %extend geo::Square { int twice() { return 2; } }
      """;
  private static final String HEADER =
      """
      typedef unsigned long Id;
      int add(int a, const char *b = "x");
      int (*const table[4])(double, ...);
      namespace geo {
      enum Colour { RED, GREEN = 4, BLUE };
      class Square : public Other, Hidden {
        int secret;
      public:
        Square(double side);
        virtual double area() const = 0;
        static Square *make(int Other::*member, Id &&id);
      };
      template <class T> struct Box { T get(); };
      }
      """;

  @TempDir private static Path folder;
  private static Workspace workspace;

  @BeforeAll
  static void describe() {
    workspace = new Workspace(folder).write("shapes.i", INPUT).write("shapes.h", HEADER);
    workspace.write("other.i", "%module other\nstruct Other { int n; };\nstruct Hidden {};\n");
    assertThat(workspace.quaff("-xml", "-c++", "-w319,520", "shapes.i").orFail().err()).isEmpty();
  }

  /**
   * In a query, {@code {a=b}} picks a node by an attribute, and {@code {a}} gives an attribute's
   * value.
   */
  private static String ask(String query) throws Exception {
    String path =
        query
            .replaceAll(
                "\\{(\\w+)=([^}]*)}", "[attributelist/attribute[@name='$1' and @value='$2']]")
            .replaceAll("\\{(\\w+)}", "/attributelist/attribute[@name='$1']/@value");
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(
            path,
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(workspace.path("shapes_wrap.xml").toFile()));
  }

  @Test
  void followsItsSchema() throws Exception {
    workspace.quaff("-xml", "-co", "quaff-xml-1.xsd").orFail();
    SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
        .newSchema(workspace.path("quaff-xml-1.xsd").toFile())
        .newValidator()
        .validate(new StreamSource(workspace.path("shapes_wrap.xml").toFile()));
    assertThat(ask("/top/@format")).isEqualTo("1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /top/include[2]/module{name}                                  | shapes
          /top/include[2]/include{name=shapes.h}/cdecl{kind=typedef}{type} | unsigned long
          //import/class{name=Other}/cdecl{name}                        | n
          //cdecl{name=add}{sym_name}                                   | plus
          //cdecl{name=add}{decl}                                       | f(int,p.q(const).char).
          //cdecl{name=add}{defaultargs=1}{decl}                        | f(int).
          //cdecl{name=add}//parm{name=b}{value}                        | "x"
          //cdecl{name=table}{decl}                                     | a(4).q(const).p.f(double,v(...)).
          //namespace/enum{name=geo::Colour}/enumitem[3]{enumvalueex}   | GREEN + 1
          //class{name=geo::Square}/attributelist/baselist/base/@name   | Other
          //class{name=geo::Square}//privatebaselist/base/@name         | Hidden
          //class{name=geo::Square}{feature_smartptr}                   | std::shared_ptr< geo::Square >
          //class{name=geo::Square}/extend/cdecl{sym_name}              | twice
          //cdecl{name=secret}{access}                                  | private
          //cdecl{name=area}{abstract=1}{decl}                          | q(const).f().
          //cdecl{name=make}{storage=static}{decl}                      | f(m(Other).int,z.Id).p.
          //template{name=Box}//templateparms/parm{name}                | T
          //class{sym_name=IntBox}{name=geo::Box<(int)>}/cdecl{type}    | int
          //class{sym_name=Names}/cdecl{name=size}{access}              | public
          //typemap{method=check}{code}                                 | if ($1 < 0 && 1) fail();
          //constant{name=TEXT}{rawval}                                 | "<a & \\"b\\">\\001"
          count(//typemap)                                              | 1
          """)
  void describes(String query, String answer) throws Exception {
    assertThat(ask(query).strip()).isEqualTo(answer);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "stl.i std_wstring.i std_map.i std_set.i std_list.i std_deque.i std_array.i std_multimap.i",
        "std_optional.i std_variant.i std_tuple.i std_function.i std_span.i std_chrono.i",
        "std_filesystem.i std_string_view.i std_unique_ptr.i std_except.i std_iostream.i",
        "exception.i cpointer.i carrays.i cdata.i cstring.i complex.i stdint.i attribute.i"
      })
  void takesTheLibrary(String files) {
    workspace.write(
        "lib.i", "%module lib\n" + files.replaceAll("(\\S+) ?", "%include <$1>\n") + "int last;\n");
    assertThat(workspace.quaff("-xml", "-c++", "-o", "lib.xml", "lib.i").orFail().err()).isEmpty();
    assertThat(workspace.read("lib.xml")).contains("value=\"last\"");
  }
}
