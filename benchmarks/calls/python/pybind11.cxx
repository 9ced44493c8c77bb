#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "api.h"

PYBIND11_MODULE(api_pybind11, m) {
  pybind11::class_<Point>(m, "Point").def(pybind11::init<double, double>()).def_readwrite("x", &Point::x).def_readwrite("y", &Point::y)
      .def("dot", &Point::dot).def("twice", &Point::twice);
  m.def("nothing", &nothing).def("add", &add).def("mix", &mix).def("echo", &echo).def("total", &total);
  m.def("kind", static_cast<int (*)(const Point &)>(&kind));
  m.def("kind", static_cast<int (*)(int)>(&kind));
  m.def("kind", static_cast<int (*)(double)>(&kind));
  m.def("kind", static_cast<int (*)(const std::string &)>(&kind));
}
