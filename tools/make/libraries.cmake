# The libraries that we use: the machine's, or for a self-contained program those that tools/release has built.
set(SIGCONFORM_LIBRARIES "" CACHE PATH "A build of tools/packaging/libraries, for a self-contained program")
find_package(Threads REQUIRED)
if(SIGCONFORM_LIBRARIES)
  include("${SIGCONFORM_LIBRARIES}/libraries.cmake")
  # ARM can multiply and add with one rounding, which would change the last digit of figures in reports.
  add_compile_options(-ffp-contract=off -ffunction-sections -fdata-sections)
  if(EMSCRIPTEN)
    set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
    add_compile_options("-include${PROJECT_SOURCE_DIR}/engine/os/web/library_gaps.h")
  endif()
  return()
endif()

foreach(package BZip2 CLI11 EXPAT FastFloat LibArchive LibLZMA ZLIB fmt nlohmann_json pugixml spdlog yaml-cpp)
  find_package(${package} REQUIRED)
endforeach()
if(NOT TARGET yaml-cpp::yaml-cpp) # before yaml-cpp 0.8
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

find_library(NETTLE_LIBRARY nettle REQUIRED)
add_library(Nettle::Nettle INTERFACE IMPORTED)
target_link_libraries(Nettle::Nettle INTERFACE ${NETTLE_LIBRARY})

find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)
add_library(utf8proc INTERFACE IMPORTED)
target_link_libraries(utf8proc INTERFACE ${UTF8PROC_LIBRARY})

# Each version of utfcpp gives its target another name.
find_path(UTF8CPP_HEADERS utf8/checked.h PATH_SUFFIXES utf8cpp REQUIRED)
add_library(utf8cpp INTERFACE IMPORTED)
target_include_directories(utf8cpp INTERFACE ${UTF8CPP_HEADERS})
