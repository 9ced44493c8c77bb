# A start for an extension's build script: quaff -ruby -co extconf.rb. It compiles the wrapper and any other source
# file in its folder. Put the module's name in place of "example".
require "mkmf"

create_makefile("example")
