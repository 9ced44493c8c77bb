from setuptools import Extension, setup

setup(name="m", ext_modules=[Extension("_m", ["m.i"])], py_modules=["m"])
