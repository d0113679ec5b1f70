cmake_minimum_required(VERSION 3.25)
project(sigconform VERSION 1.2.0 LANGUAGES CXX
        DESCRIPTION "Conformance tests for ISO/IEC 19794-7 and 19794-11 signature records")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(SIGCONFORM_TESTS "Build the tests" OFF)
option(SIGCONFORM_FUZZ "Build the libFuzzer targets; needs clang" OFF)
option(SIGCONFORM_WERROR "Treat compiler warnings as errors" OFF)
add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers $<$<BOOL:${SIGCONFORM_WERROR}>:-Werror>)

include(tools/make/faster_builds.cmake)
include(tools/make/libraries.cmake)
if(SIGCONFORM_TESTS OR SIGCONFORM_FUZZ)
  find_package(GTest REQUIRED)
  enable_testing()
  add_custom_target(unit_tests)
endif()

include(tools/make/modules.cmake)

set(system_folder posix)
if(WIN32)
  set(system_folder windows)
elseif(EMSCRIPTEN)
  set(system_folder web)
endif()

# The layers. A folder may include its own headers, those of the folders above it that it USES, and those of the
# libraries that it LINKS. Every folder may use fmt and spdlog. tools/lint holds the code to this list.
sigconform_module(engine/os PARTS ${system_folder} LINKS Threads::Threads)
sigconform_module(engine/base USES os
                  LINKS fmt::fmt spdlog::spdlog yaml-cpp::yaml-cpp Nettle::Nettle FastFloat::fast_float utf8cpp)
sigconform_module(engine/result USES os base)
sigconform_module(engine/codecs USES base LINKS ZLIB::ZLIB BZip2::BZip2 LibLZMA::LibLZMA LibArchive::LibArchive)
sigconform_module(engine/decode USES base codecs)
sigconform_module(engine/layout USES base decode)
sigconform_module(engine/input USES os base result codecs decode
                  LINKS EXPAT::EXPAT Nettle::Nettle LibArchive::LibArchive nlohmann_json::nlohmann_json utf8proc)
sigconform_module(engine/pen_data USES base decode LINKS nlohmann_json::nlohmann_json)
sigconform_module(engine/statement USES base codecs decode)
sigconform_module(engine/measure USES base decode pen_data)
sigconform_module(engine/encode USES base codecs decode layout pen_data measure)
sigconform_module(engine/diagnosis USES base result codecs decode layout measure LINKS sigconform_embedded)
sigconform_module(engine/judge USES os base result LINKS sigconform_embedded)
sigconform_module(engine/catalogue USES base result diagnosis judge LINKS nlohmann_json::nlohmann_json)
sigconform_module(engine/facts USES base decode input pen_data statement measure judge)
sigconform_module(engine/run
                  USES os base result decode layout input pen_data statement measure diagnosis judge facts)
sigconform_module(engine/baseline USES os base result LINKS nlohmann_json::nlohmann_json)
sigconform_module(engine/inspect USES base result decode layout input measure)
sigconform_module(engine/corpus USES base decode encode LINKS sigconform_embedded)
sigconform_module(engine/probes
                  USES os base result codecs decode layout input pen_data statement encode judge facts run corpus)
sigconform_module(engine/campaign
                  USES os base result decode input pen_data encode diagnosis facts statement judge run corpus probes
                  LINKS yaml-cpp::yaml-cpp)

sigconform_module(reports PARTS common csv json junit sheet terminal verification xml USES os base result
                  LINKS pugixml::pugixml nlohmann_json::nlohmann_json utf8proc)
sigconform_module(reports/html USES base result reports LINKS sigconform_embedded pugixml::pugixml Nettle::Nettle)
sigconform_module(reports/certificate USES base result reports html)
sigconform_module(reports/files USES os base result input run baseline reports html certificate)

sigconform_module(engine/operations
                  USES os base result decode input pen_data statement encode run baseline inspect corpus probes
                       campaign reports html certificate files
                  LINKS pugixml::pugixml nlohmann_json::nlohmann_json)

# The front ends.
sigconform_folder(engine/library USES base reports operations)
sigconform_module(tools/pipe USES os base result run baseline input probes reports operations
                  LINKS nlohmann_json::nlohmann_json Nettle::Nettle)
sigconform_module(tools/cli
                  USES os base result decode input pen_data catalogue corpus probes campaign reports files operations pipe
                  LINKS CLI11::CLI11 nlohmann_json::nlohmann_json)
sigconform_module(tools/workbench/requests USES os base decode input pen_data run inspect campaign operations
                  LINKS nlohmann_json::nlohmann_json yaml-cpp::yaml-cpp)
set_target_properties(sigconform_requests PROPERTIES EXCLUDE_FROM_ALL ON) # only the WebAssembly engine holds it
sigconform_folder(tools/make/embed USES base)

sigconform_build_facts()
sigconform_embed(assertions/*.yaml suites/*.yaml corpus/recipes/*.yaml reports/html/*.css reports/html/*.js)

add_executable(sigconform tools/cli/main.cpp)
target_link_libraries(sigconform PRIVATE sigconform_cli)

if(EMSCRIPTEN)
  include(tools/packaging/web.cmake)
elseif(SIGCONFORM_LIBRARIES)
  include(tools/packaging/self_contained.cmake)
else()
  include(tools/packaging/install.cmake)
endif()

if(SIGCONFORM_TESTS OR SIGCONFORM_FUZZ)
  sigconform_module(tools/dev/fuzz USES layout baseline inspect campaign html pipe LINKS GTest::gtest)
  add_library(fuzzer_main OBJECT tools/dev/fuzz/main.cpp)
  target_link_libraries(fuzzer_main PUBLIC sigconform_fuzz)
endif()
if(SIGCONFORM_FUZZ)
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE fuzzer_main -fsanitize=fuzzer)
endif()
if(SIGCONFORM_TESTS)
  sigconform_unit_tests(tools/dev/rules sigconform_run sigconform_corpus)
  sigconform_program_tests(tools/dev/tests)
  # These are built against an installation. They are listed here so that clang-tidy knows how to read them.
  configure_file(engine/library/sigconform.h include/sigconform/sigconform.h COPYONLY)
  add_library(consumer OBJECT EXCLUDE_FROM_ALL tools/dev/tests/consumer/encoder_test.cpp
                                               tools/dev/tests/consumer/examination_test.cpp
                                               tools/dev/tests/consumer/examine.cpp tools/dev/benchmark/library_calls.cpp)
  set_target_properties(consumer PROPERTIES UNITY_BUILD OFF)
  target_include_directories(consumer SYSTEM PRIVATE "${PROJECT_BINARY_DIR}/include")
endif()
