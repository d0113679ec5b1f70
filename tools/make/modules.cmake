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
  set(tests ${sources})
  list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
  list(FILTER sources EXCLUDE REGEX "(_test|/main)\\.cpp$")
  add_library(sigconform_${name} STATIC ${sources})
  target_link_libraries(sigconform_${name} PUBLIC sigconform_${name}_needs)
  set_property(SOURCE "${PROJECT_SOURCE_DIR}/engine/base/version.cpp"
               PROPERTY COMPILE_DEFINITIONS SIGCONFORM_VERSION="${PROJECT_VERSION}")
  if(SIGCONFORM_TESTS AND tests)
    add_executable(${name}_test ${tests})
    target_link_libraries(${name}_test PRIVATE sigconform_${name} ${SIGCONFORM_TEST_LIBRARIES_${name}}
                                               GTest::gmock GTest::gtest_main)
    set_target_properties(${name}_test PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    target_compile_options(${name}_test PRIVATE -O0) # optimising a test takes far longer than it saves
    add_dependencies(unit_tests ${name}_test)
    add_test(NAME ${name} COMMAND ${name}_test --gtest_brief=1 WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}")
  endif()
endfunction()

# These tests make records and judge them, so they see more than their modules do.
foreach(name encode corpus facts)
  set(SIGCONFORM_TEST_LIBRARIES_${name} sigconform_run sigconform_encode)
endforeach()
set(SIGCONFORM_TEST_LIBRARIES_run sigconform_encode)
set(SIGCONFORM_TEST_LIBRARIES_diagnosis sigconform_encode)
set(SIGCONFORM_TEST_LIBRARIES_inspect sigconform_run sigconform_encode)
set(SIGCONFORM_TEST_LIBRARIES_baseline sigconform_reports)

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
