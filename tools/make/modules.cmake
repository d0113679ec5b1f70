# sigconform_folder(FOLDER USES folder... LINKS library...): the target sigconform_<name>_needs brings in all of these.
function(sigconform_folder folder)
  cmake_parse_arguments(PARSE_ARGV 1 given "" "" "PARTS;USES;LINKS")
  get_filename_component(name "${folder}" NAME)
  list(TRANSFORM given_USES PREPEND sigconform_)
  add_library(sigconform_${name}_needs INTERFACE)
  target_include_directories(sigconform_${name}_needs INTERFACE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(sigconform_${name}_needs INTERFACE ${given_USES} ${given_LINKS})
endfunction()

# sigconform_module(FOLDER [PARTS subfolder...] USES ... LINKS ...): the sources become the library sigconform_<name>,
# and the *_test.cpp files beside them the program <name>_test.
function(sigconform_module folder)
  sigconform_folder(${ARGV})
  cmake_parse_arguments(PARSE_ARGV 1 given "" "" "PARTS;USES;LINKS")
  get_filename_component(name "${folder}" NAME)
  list(TRANSFORM given_PARTS REPLACE ".+" "${PROJECT_SOURCE_DIR}/${folder}/\\0/*.cpp")
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*.cpp" ${given_PARTS})
  list(FILTER sources EXCLUDE REGEX "(_test|/main)\\.cpp$")
  add_library(sigconform_${name} STATIC ${sources})
  target_link_libraries(sigconform_${name} PUBLIC sigconform_${name}_needs)
  sigconform_unit_tests(${folder} sigconform_${name} ${SIGCONFORM_TEST_LIBRARIES_${name}})
endfunction()

# sigconform_unit_tests(FOLDER LIBRARY...): the *_test.cpp files of the folder and its parts become <name>_test.
function(sigconform_unit_tests folder)
  get_filename_component(name "${folder}" NAME)
  list(TRANSFORM given_PARTS REPLACE "[*].cpp$" "*_test.cpp") # the parts of the module that calls this, if any
  file(GLOB tests CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*_test.cpp" ${given_PARTS})
  if(NOT SIGCONFORM_TESTS OR NOT tests)
    return()
  endif()
  add_executable(${name}_test ${tests})
  target_link_libraries(${name}_test PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  set_target_properties(${name}_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
  # Optimising a test takes far longer than it saves. With short paths in its messages, checkouts share ccache's results.
  target_compile_options(${name}_test PRIVATE -O0 "-fmacro-prefix-map=${PROJECT_SOURCE_DIR}/=")
  sigconform_link_fast(${name}_test)
  add_dependencies(unit_tests ${name}_test)
  add_test(NAME ${name} COMMAND ${name}_test --gtest_brief=1 WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
endfunction()

# These tests make records and judge them, so they see more than their modules do.
foreach(name encode corpus facts layout diagnosis inspect)
  set(SIGCONFORM_TEST_LIBRARIES_${name} sigconform_run sigconform_encode)
endforeach()
set(SIGCONFORM_TEST_LIBRARIES_run sigconform_encode)
set(SIGCONFORM_TEST_LIBRARIES_baseline sigconform_reports)

# sigconform_build_facts(): gives engine/base/version.cpp the version and the commit.
function(sigconform_build_facts)
  set(folder "${PROJECT_BINARY_DIR}/generated")
  add_custom_target(build_facts BYPRODUCTS "${folder}/build_facts.h" COMMENT "" VERBATIM
                    COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" -DVERSION=${PROJECT_VERSION}
                            "-DOUTPUT=${folder}/build_facts.h" -P "${PROJECT_SOURCE_DIR}/tools/make/build_facts.cmake")
  add_dependencies(sigconform_base build_facts)
  # A file with options of its own is compiled alone, so a new commit costs no time.
  set_property(SOURCE "${PROJECT_SOURCE_DIR}/engine/base/version.cpp" PROPERTY INCLUDE_DIRECTORIES "${folder}")
endfunction()

# sigconform_embed(GLOB...): builds the files into the program (engine/base/embedded.h).
function(sigconform_embed)
  file(GLOB files CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" ${ARGN})
  if(SIGCONFORM_EMBED) # a cross build is given one that runs on this machine
    add_executable(embed IMPORTED)
    set_target_properties(embed PROPERTIES IMPORTED_LOCATION "${SIGCONFORM_EMBED}")
    file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/generated")
  else()
    add_executable(embed tools/make/embed/main.cpp)
    target_link_libraries(embed PRIVATE sigconform_embed_needs)
    set_target_properties(embed PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/generated")
  endif()
  set(output "${PROJECT_BINARY_DIR}/generated/embedded_files.cpp")
  add_custom_command(OUTPUT "${output}" COMMAND embed "${output}" ${files} DEPENDS embed ${files}
                     WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" VERBATIM)
  add_library(sigconform_embedded STATIC "${output}")
  target_link_libraries(sigconform_embedded PUBLIC sigconform_base)
endfunction()

# sigconform_program_tests(FOLDER): each test_*.py drives the built program, as a user or an outside validator would.
function(sigconform_program_tests folder)
  file(GLOB scripts CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/test_*.py")
  foreach(script IN LISTS scripts)
    get_filename_component(name "${script}" NAME_WE)
    # Debian's own interpreter is the one that sees Debian's Python packages.
    add_test(NAME ${name} COMMAND /usr/bin/python3 -B -m unittest discover -s ${folder} -p ${name}.py
             WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
    set_tests_properties(${name} PROPERTIES LABELS program ENVIRONMENT SIGCONFORM=$<TARGET_FILE:sigconform>)
  endforeach()
endfunction()
