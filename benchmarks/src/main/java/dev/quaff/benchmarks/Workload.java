package dev.quaff.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A generated API of any size, with the mix of declarations that real libraries have. It needs
 * nothing else, so {@code java Workload.java} runs it.
 *
 * @param shared whether every class has a {@code %shared_ptr} and a long constructor
 */
public record Workload(int classes, boolean shared) {
  private static final String CLASS =
      """
      #define LIMIT_@ (@ * 4 + 1)
      namespace api {
      class Thing@ BASE {
      public:
        enum Mode { OFF, ON = LIMIT_@ };
        Thing@() {}
        explicit Thing@(int size, const std::string &name = "thing") : count@(size), label(name) {}
        MORE
        virtual ~Thing@() {}
        virtual double weight(double scale = 1.0) const { return scale * count@; }
        const std::string &name@() const { return label; }
        void set@(int value) { count@ = value; }
        void set@(const std::string &value) { label = value; }
        Mode mode@() const { return count@ ? ON : OFF; }
        bool within@(double low, double high, bool strict = false) const { return low + strict <= count@ && count@ <= high; }
        Thing@ merged(const Thing@ &other) const { return Thing@(count@ + other.count@); }
        static Thing@ *find(const char *key) { static Thing@ only; return key ? &only : nullptr; }
        int count@ = 0;

      private:
        std::string label;
      };
      }
      """;

  private static final String LONG_CONSTRUCTOR =
      """
      Thing@(const std::shared_ptr<Thing0> &curve, double rate, int days, const std::string &calendar, bool adjusted = true,
               const std::shared_ptr<Thing0> &index = std::shared_ptr<Thing0>(), double spread = 0.0, unsigned lag = 2)
            : count@(days + lag + adjusted + (curve == index) + (rate > spread)), label(calendar) {}""";

  /** The file {@code api.h}. */
  String header() {
    StringBuilder text =
        new StringBuilder("#include <memory>\n#include <string>\n#include <vector>\n");
    for (int number = 0; number < classes; number++) {
      text.append(
          CLASS
              .replace("MORE", shared ? LONG_CONSTRUCTOR : "")
              .replace("BASE", number % 5 == 0 ? "" : ": public Thing" + (number - 1))
              .replace("@", Integer.toString(number)));
    }
    return text.toString();
  }

  /** The file {@code api.i}, with the given text where it reads the header. */
  String interfaceAround(String declarations) {
    StringBuilder text =
        new StringBuilder(
            "%module api\n%{\n#include \"api.h\"\n%}\n%include <std_string.i>\n%include <std_vector.i>\n");
    text.append(shared ? "%include <std_shared_ptr.i>\n" : "");
    for (int number = 0; shared && number < classes; number++) {
      text.append("%shared_ptr(api::Thing" + number + ")\n");
    }
    text.append(declarations);
    for (int number = 0; number < classes; number += 10) {
      String element =
          shared ? "std::shared_ptr<api::Thing" + number + "> " : "api::Thing" + number;
      text.append("%template(Things" + number + ") std::vector<" + element + ">;\n");
    }
    return text.toString();
  }

  /** The arguments are the number of classes, {@code plain} or {@code shared}, and a folder. */
  public static void main(String[] arguments) throws IOException {
    Workload workload = new Workload(Integer.parseInt(arguments[0]), arguments[1].equals("shared"));
    Path folder = Files.createDirectories(Path.of(arguments[2]));
    Files.writeString(folder.resolve("api.h"), workload.header());
    Files.writeString(folder.resolve("api.i"), workload.interfaceAround("%include \"api.h\"\n"));
  }
}
