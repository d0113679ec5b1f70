# How the program is linked when it must run with no other file.
if(WIN32)
  # The stack is as large as on Linux, so that the limits on nesting are safe on both.
  set(link_options -static -Wl,--stack,8388608,--no-insert-timestamp)
  set(CMAKE_RC_FLAGS "-I${CMAKE_CURRENT_LIST_DIR}")
  enable_language(RC)
  target_sources(sigconform PRIVATE "${CMAKE_CURRENT_LIST_DIR}/windows.rc")
else()
  set(link_options -static-pie -Wl,-z,relro,-z,now)
endif()
target_link_options(sigconform PRIVATE ${link_options} -Wl,--gc-sections)

# The LGPL lets users link the program again with their own build of a library. This is the command for it.
list(JOIN link_options " " link_options)
get_filename_component(compiler "${CMAKE_CXX_COMPILER}" NAME)
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/relink" CONTENT "#!/bin/sh
${compiler} ${link_options} -pthread -o sigconform *.o* -Wl,--start-group *.a -Wl,--end-group \"$@\"
" @ONLY)
