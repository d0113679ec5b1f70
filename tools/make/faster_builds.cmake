# Tools that make a developer's builds faster, if the machine has them.
find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT DEFINED CMAKE_CXX_COMPILER_LAUNCHER)
  # With paths from the project's folder, two checkouts share their results.
  set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}" "${CCACHE_PROGRAM}")
endif()

# sigconform_link_fast(TARGET): for test programs only. What users get is linked by the system's usual linker.
find_program(MOLD_PROGRAM mold)
function(sigconform_link_fast target)
  if(MOLD_PROGRAM)
    target_link_options(${target} PRIVATE -fuse-ld=mold)
  endif()
endfunction()
