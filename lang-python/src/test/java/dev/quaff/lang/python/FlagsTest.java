package dev.quaff.lang.python;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quaff.testkit.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The flags that change which files are written, and what they are called. */
class FlagsTest {
  private static final String COUNTER =
      """
      %module counter
      %inline %{
      int total = 4;
      struct Counter { int value = 0; int add(int step) { return value += step; } static int two() { return 2; } };
      %}
      """;

  private Workspace workspace;
  private PythonBinding python;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    workspace = new Workspace(folder).write("counter.i", COUNTER);
    python = new PythonBinding(workspace);
  }

  private void rename(String from, String to) throws IOException {
    Files.move(workspace.path(from), workspace.path(to));
  }

  @Test
  void noproxyLeavesFlatFunctions() throws IOException {
    python.build("counter", List.of("-c++", "-noproxy"), List.of());
    assertThat(workspace.path("counter.py")).doesNotExist();
    rename("_counter.so", "counter.so");
    python
        .run(
            "-c",
            "from counter import *; c = new_Counter(); assert Counter_add(c, 3) == Counter_value_get(c) == 3")
        .orFail();
  }

  @Test
  void interfaceAndGlobalsRenameTheirObjects() throws IOException {
    python.build(
        "counter",
        List.of("-c++", "-interface", "native", "-globals", "g", "-flatstaticmethod"),
        List.of());
    rename("_counter.so", "native.so");
    python
        .run("-c", "import counter; assert counter.g.total == 4 and counter.Counter_two() == 2")
        .orFail();
  }

  @Test
  void externalRuntimeConvertsInAnotherExtension() {
    python.build("counter", List.of("-c++"), List.of());
    workspace.quaff("-python", "-external-runtime").orFail();
    workspace.write(
        "probe.c",
        """
        #include "swigpyrun.h"
        PyObject *first_int(PyObject *object) {
          void *pointer = NULL;
          int result = SWIG_ConvertPtr(object, &pointer, SWIG_TypeQuery("Counter *"), 0);
          return PyLong_FromLong(SWIG_IsOK(result) ? *(int *)pointer : -1);
        }
        """);
    String include =
        python.run("-c", "import sysconfig; print(sysconfig.get_path('include'))").out().strip();
    workspace.compile("probe.c", "probe.so", List.of("-I" + include)).orFail();
    python
        .run(
            "-c",
            """
        import ctypes, counter
        first_int = ctypes.PyDLL("./probe.so").first_int
        first_int.argtypes, first_int.restype = [ctypes.py_object], ctypes.py_object
        c = counter.Counter()
        c.add(7)
        assert (first_int(c), first_int("no")) == (7, -1)
        """)
        .orFail();
  }

  @Test
  void stubCodeGoesOnlyToTheStub() {
    workspace.write(
        "s.i",
        """
        %module s
        %pythonstubbegin %{from os import PathLike%}
        %pythonstubcode %{def load(path: PathLike) -> int: ...%}
        %extend Box { %pythonstubcode %{def extra(self) -> str: ...%} }
        struct Box { int size(); };
        int load(int);
        """);
    workspace.quaff("-python", "-c++", "-typehints", "-pyifile", "other.pyi", "s.i").orFail();
    assertThat(workspace.read("other.pyi"))
        .containsSubsequence("from os import PathLike", "def load(path: PathLike)", "class Box")
        .containsOnlyOnce("def load")
        .contains("    def extra(self) -> str", "def size(self) -> int");
    assertThat(workspace.read("s.py")).doesNotContain("PathLike", "extra", "->");
  }

  @Test
  void functionsAreWrittenInPythonForCodeThatInspectsThem() {
    workspace.write("counter.i", COUNTER + "%pythoncode %{Counter.add.__doc__ = 'Adds.'%}\n");
    python.build("counter", List.of("-c++"), List.of());
    python
        .run(
            "-c",
            "from counter import *; assert Counter.add.__doc__ == 'Adds.' and Counter().add(2) == 2")
        .orFail();
  }

  @Test
  void directorsGetAHeaderUnlessNoh() {
    workspace.write(
        "d.i", "%module(directors=1) d\n%feature(\"director\");\nstruct A { virtual ~A(); };\n");
    workspace.quaff("-python", "-c++", "-noh", "d.i").orFail();
    assertThat(workspace.path("d_wrap.h")).doesNotExist();
    workspace.quaff("-python", "-c++", "-oh", "other.h", "d.i").orFail();
    assertThat(workspace.read("other.h")).contains("class SwigDirector_A");
  }

  @Test
  void aVaListFunctionIsSkippedWithAWarning() {
    workspace.write(
        "v.i", "%module v\nint report(const char *format, va_list values);\nint kept(void);\n");
    assertThat(workspace.quaff("-python", "v.i").orFail().err())
        .startsWith("v.i:2:5: warning 460: 'report' is not wrapped");
    assertThat(workspace.read("v.py")).contains("kept").doesNotContain("report");
  }
}
