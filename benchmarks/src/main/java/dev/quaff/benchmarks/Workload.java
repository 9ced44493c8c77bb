package dev.quaff.benchmarks;

import dev.quaff.ir.diag.SourceFile;

/** A generated API of any size, with the mix of declarations that real libraries have. */
final class Workload {
  private static final String CLASS =
      """
      #define LIMIT_@ (@ * 4 + 1)
      namespace api {
      class Thing@ BASE {
      public:
        enum Mode { OFF, ON = LIMIT_@ };
        Thing@();
        explicit Thing@(int size, const std::string &name = "thing");
        virtual ~Thing@();
        virtual double weight(double scale = 1.0) const;
        const std::string &name@() const;
        void set@(int value);
        void set@(const std::string &value);
        Mode mode@() const;
        Thing@ merged(const Thing@ &other) const;
        static Thing@ *find(const char *key);
        int count@;
      };
      }
      """;

  private Workload() {}

  static SourceFile of(int classes) {
    StringBuilder text =
        new StringBuilder("%module api\n%include <std_string.i>\n%include <std_vector.i>\n");
    for (int number = 0; number < classes; number++) {
      String base = number % 5 == 0 ? "" : ": public Thing" + (number - 1);
      text.append(CLASS.replace("BASE", base).replace("@", Integer.toString(number)));
      if (number % 10 == 0) {
        text.append(
            "%template(Things@) std::vector<api::Thing@>;\n"
                .replace("@", Integer.toString(number)));
      }
    }
    return new SourceFile("api.i", text.toString(), false);
  }
}
