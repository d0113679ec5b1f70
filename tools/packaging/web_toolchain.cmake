# Builds WebAssembly with the clang and the libraries of Debian 12's Emscripten. Its driver, emcc, is not used: to start
# it takes longer than to compile most files, and we need none of the JavaScript that it writes.
set(CMAKE_SYSTEM_NAME Generic)
set(EMSCRIPTEN ON)
set(EMSCRIPTEN_SYSROOT /usr/share/emscripten/cache/sysroot)
set(CMAKE_C_COMPILER clang-14)
set(CMAKE_CXX_COMPILER clang++-14)
set(CMAKE_AR llvm-ar-14 CACHE STRING "")
set(CMAKE_RANLIB llvm-ranlib-14 CACHE STRING "")
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_CXX_LINK_EXECUTABLE "wasm-ld-14 -o <TARGET> <OBJECTS> <LINK_LIBRARIES> <LINK_FLAGS>")

# The first three lines are what emcc would say. The last names the additions to WebAssembly that we use.
string(JOIN " " CMAKE_C_FLAGS_INIT
       --target=wasm32-unknown-emscripten --sysroot=${EMSCRIPTEN_SYSROOT} -Xclang -iwithsysroot/include/compat
       -D_LIBCPP_ABI_VERSION=2 -fno-threadsafe-statics
       -mllvm -combiner-global-alias-analysis=false -mllvm -disable-lsr
       -fwasm-exceptions -msimd128 -mbulk-memory -msign-ext -mnontrapping-fptoint)
set(CMAKE_CXX_FLAGS_INIT "${CMAKE_C_FLAGS_INIT}")
