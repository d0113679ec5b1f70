# The libraries of one self-contained program, built from Debian's sources, which fetch-sources has put in SOURCES. The
# result is libraries.cmake, which has the targets that find_package would give. The libraries' own build files are not
# used, since those spend minutes on probing for things that are the same on all of our systems.
cmake_minimum_required(VERSION 3.25)
project(libraries LANGUAGES C CXX)
set(CMAKE_CXX_STANDARD 20)
add_compile_options(-O2 -w -ffunction-sections -fdata-sections "-ffile-prefix-map=${SOURCES}/=")
add_compile_definitions(NDEBUG)
if(EMSCRIPTEN)
  add_compile_definitions(HAVE_ARC4RANDOM_BUF=1 arc4random_buf=getentropy)
endif()
set(headers "${PROJECT_BINARY_DIR}/include")
file(MAKE_DIRECTORY "${headers}")

# static_library(TARGET FOLDER SOURCES glob... [WITHOUT regex] HEADERS folder... [DEFINE definition...])
function(static_library target folder)
  cmake_parse_arguments(PARSE_ARGV 2 the "" WITHOUT "SOURCES;HEADERS;DEFINE")
  list(TRANSFORM the_SOURCES PREPEND "${SOURCES}/${folder}/")
  list(TRANSFORM the_HEADERS PREPEND "${SOURCES}/${folder}/")
  file(GLOB files ${the_SOURCES})
  if(the_WITHOUT)
    list(FILTER files EXCLUDE REGEX "${the_WITHOUT}")
  endif()
  string(REGEX REPLACE "/.*" "" package "${folder}")
  add_library(${package} STATIC ${files})
  target_include_directories(${package} PUBLIC ${the_HEADERS})
  target_compile_definitions(${package} PRIVATE ${the_DEFINE})
  set_target_properties(${package} PROPERTIES EXPORT_NAME ${target})
endfunction()

# header_library(TARGET FOLDER): only that folder is shown, since the rest of /usr/include would spoil a cross build.
function(header_library target folder)
  get_filename_component(name "${folder}" NAME)
  file(CREATE_LINK "${folder}" "${headers}/${name}" SYMBOLIC)
  add_library(${name} INTERFACE)
  target_include_directories(${name} INTERFACE "${headers}")
  set_target_properties(${name} PROPERTIES EXPORT_NAME ${target})
endfunction()

header_library(CLI11::CLI11 /usr/include/CLI)
header_library(FastFloat::fast_float /usr/include/fast_float)
header_library(nlohmann_json::nlohmann_json /usr/include/nlohmann)
header_library(utf8cpp /usr/include/utf8cpp/utf8)

static_library(fmt::fmt fmtlib SOURCES src/format.cc HEADERS include)
static_library(pugixml::pugixml pugixml SOURCES src/pugixml.cpp HEADERS src)
static_library(utf8proc utf8proc SOURCES utf8proc.c HEADERS .)
target_compile_definitions(utf8proc PUBLIC UTF8PROC_STATIC)
static_library(yaml-cpp::yaml-cpp yaml-cpp SOURCES src/*.cpp HEADERS include)
set_target_properties(yaml-cpp PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
static_library(spdlog::spdlog spdlog SOURCES src/*.cpp WITHOUT "/(cfg|file_sinks|fmt)\\.cpp$" HEADERS include)
target_compile_definitions(spdlog PUBLIC SPDLOG_COMPILED_LIB SPDLOG_FMT_EXTERNAL)
target_link_libraries(spdlog PUBLIC fmtlib)

static_library(EXPAT::EXPAT expat/expat/lib SOURCES xmlparse.c xmlrole.c xmltok.c HEADERS .
               DEFINE BYTEORDER=1234 XML_CONTEXT_BYTES=1024 XML_DTD XML_GE=1 XML_NS
                      $<$<PLATFORM_ID:Linux>:HAVE_ARC4RANDOM_BUF>)
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/expat/expat_config.h" CONTENT "")
target_include_directories(expat PRIVATE "${PROJECT_BINARY_DIR}/expat")
target_compile_definitions(expat PUBLIC XML_STATIC)

static_library(ZLIB::ZLIB zlib SOURCES *.c WITHOUT "/gz[a-z]+\\.c$" HEADERS .)
target_compile_options(zlib PRIVATE -O3)
static_library(BZip2::BZip2 bzip2 HEADERS .
               SOURCES blocksort.c bzlib.c compress.c crctable.c decompress.c huffman.c randtable.c)
static_library(libzstd libzstd/lib SOURCES common/*.c decompress/*.c HEADERS . DEFINE ZSTD_DISABLE_ASM)

set(lzma_features HAVE_CHECK_CRC32 HAVE_CHECK_CRC64 HAVE_CHECK_SHA256 HAVE_DECODERS HAVE_ENCODERS HAVE_MF_BT2
                  HAVE_MF_BT3 HAVE_MF_BT4 HAVE_MF_HC3 HAVE_MF_HC4 HAVE_INTTYPES_H HAVE_STDBOOL_H HAVE_STDINT_H)
foreach(filter ARM ARM64 ARMTHUMB DELTA IA64 LZMA1 LZMA2 POWERPC SPARC X86)
  list(APPEND lzma_features HAVE_DECODER_${filter} HAVE_ENCODER_${filter})
endforeach()
static_library(LibLZMA::LibLZMA xz-utils/src/liblzma SOURCES */*.c
               WITHOUT "(_tablegen|_small|_mt|outqueue|hardware_[a-z]+|lzip_decoder)\\.c$"
               HEADERS api DEFINE ${lzma_features} TUKLIB_FAST_UNALIGNED_ACCESS)
foreach(folder ../common check common delta lz lzma rangecoder simple)
  target_include_directories(xz-utils PRIVATE "${SOURCES}/xz-utils/src/liblzma/${folder}")
endforeach()
target_compile_definitions(xz-utils PUBLIC LZMA_API_STATIC)

set(unused_parts "_disk[a-z_]*" "_extract2?" _match "read_support_format_(all|ar|cab|cpio|iso9660|lha|mtree|rar5?|warc|xar)"
                 "write_add_filter_[^c].*")
list(JOIN unused_parts "|" unused_parts)
static_library(LibArchive::LibArchive libarchive/libarchive SOURCES *.c WITHOUT "(${unused_parts})\\.c$" HEADERS .
               DEFINE PLATFORM_CONFIG_H="${CMAKE_CURRENT_SOURCE_DIR}/libarchive_config.h")
# To tidy a Zip member's name, libarchive converts it, which on Windows spoils one in an old code page. We tidy names
# ourselves, so its copy goes to a field that nobody reads. Nor do we read a member's time, for which mktime would look
# at the file of the time zone again and again.
set_property(SOURCE "${SOURCES}/libarchive/libarchive/archive_read_support_format_zip.c"
             PROPERTY COMPILE_DEFINITIONS archive_entry_copy_pathname_w=archive_entry_copy_uname_w
                                          $<$<PLATFORM_ID:Linux>:mktime=timegm>)
target_compile_definitions(libarchive PUBLIC LIBARCHIVE_STATIC)
target_link_libraries(libarchive PRIVATE zlib bzip2 xz-utils libzstd)

if(EMSCRIPTEN)
  static_library(Nettle::Nettle nettle HEADERS .. SOURCES base16-*code.c base64*-*code.c
                 sha256.c sha256-compress.c write-be32.c)
else()
  # Nettle's own build is needed for its assembly code, which picks the processor's SHA instructions when it starts.
  set(nettle "${PROJECT_BINARY_DIR}/nettle-build")
  file(MAKE_DIRECTORY "${nettle}")
  add_custom_command(OUTPUT "${nettle}/libnettle.a" WORKING_DIRECTORY "${nettle}" VERBATIM
                     COMMAND "${SOURCES}/nettle/configure" --host=${TRIPLET} CC=${CMAKE_C_COMPILER}
                             "CFLAGS=-O2 -w -ffile-prefix-map=${SOURCES}/= -ffile-prefix-map=${nettle}=."
                             --disable-shared --disable-public-key --disable-dependency-tracking --quiet
                     COMMAND make --silent libnettle.a)
  add_custom_target(nettle_build ALL DEPENDS "${nettle}/libnettle.a")
  header_library(Nettle::Nettle "${SOURCES}/nettle")
  target_link_libraries(nettle INTERFACE "${nettle}/libnettle.a")
endif()

get_directory_property(targets BUILDSYSTEM_TARGETS)
list(REMOVE_ITEM targets nettle_build)
export(TARGETS ${targets} FILE libraries.cmake)
