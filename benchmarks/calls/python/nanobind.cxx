#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include "api.h"

NB_MODULE(api_nanobind, m) {
  nanobind::class_<Point>(m, "Point").def(nanobind::init<double, double>()).def_rw("x", &Point::x).def_rw("y", &Point::y)
      .def("dot", &Point::dot).def("twice", &Point::twice);
  m.def("nothing", &nothing).def("add", &add).def("mix", &mix).def("echo", &echo).def("total", &total);
  m.def("kind", static_cast<int (*)(const Point &)>(&kind));
  m.def("kind", static_cast<int (*)(int)>(&kind));
  m.def("kind", static_cast<int (*)(double)>(&kind));
  m.def("kind", static_cast<int (*)(const std::string &)>(&kind));
}
