# What a program that links core needs. The installed package includes this file too.
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
pkg_check_modules(FaultscopeGmp REQUIRED IMPORTED_TARGET gmpxx)
pkg_check_modules(FaultscopeGraphviz REQUIRED IMPORTED_TARGET libgvc libcgraph)
find_library(FAULTSCOPE_CADICAL cadical REQUIRED)
