# How the program is linked as sigconform.wasm. engine/os/web/host.h says what that needs in order to run.
target_sources(sigconform_os PRIVATE engine/os/posix/paths.cpp)
target_sources(sigconform PRIVATE tools/workbench/requests/main.cpp)
target_link_libraries(sigconform PRIVATE sigconform_requests)
set_target_properties(sigconform PROPERTIES SUFFIX .wasm)

# The libraries for exceptions come first, or the stand-ins for a program without exceptions would be taken. The stack
# is as large as on Linux, and lies at the start of memory, so that an overflow stops the program and spoils no data.
set(folder "${EMSCRIPTEN_SYSROOT}/lib/wasm32-emscripten")
string(JOIN " " link_options "-L${folder}" "${folder}/crt1_reactor.o" -lc++-except -lc++abi-except -lunwind-except
       -lstandalonewasm-memgrow -lstubs -lnoexit -lc -ldlmalloc -lcompiler_rt
       --entry=_initialize --export=main --export=answer_request --wrap=emscripten_resize_heap --fatal-warnings
       --wrap=__archive_mktemp --wrap=write --wrap=lseek --wrap=read --wrap=close
       --stack-first -z stack-size=8388608 --initial-memory=16777216 --max-memory=2147483648 --strip-all)
set_target_properties(sigconform PROPERTIES LINK_FLAGS "${link_options}")

# The LGPL lets users link the program again with their own build of a library. This is the command for it.
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/relink" CONTENT [=[#!/bin/sh
# The npm package holds sigconform.wasm as it is. The page holds it gzipped, as base64, in its element "engine".
wasm-ld-14 -o sigconform.wasm *.o* *.a @link_options@ "$@"
]=] @ONLY)
