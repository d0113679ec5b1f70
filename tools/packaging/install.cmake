# The shared library, the manual page, the install rules and the Debian package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# It holds the whole engine, so a project that links it needs none of our dependencies' headers.
add_library(sigconform_library SHARED engine/library/sigconform.cpp)
target_link_libraries(sigconform_library PRIVATE sigconform_library_needs)
target_link_options(sigconform_library PRIVATE LINKER:--no-undefined LINKER:--exclude-libs,ALL)
target_compile_features(sigconform_library PUBLIC cxx_std_20)
target_include_directories(sigconform_library INTERFACE $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(sigconform_library PROPERTIES OUTPUT_NAME sigconform EXPORT_NAME sigconform
                                                    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

set(manual_page "${PROJECT_BINARY_DIR}/sigconform.1")
add_custom_command(OUTPUT "${manual_page}"
                   COMMAND "${CMAKE_CURRENT_LIST_DIR}/manual-page" $<TARGET_FILE:sigconform> "${manual_page}"
                   DEPENDS sigconform "${CMAKE_CURRENT_LIST_DIR}/manual-page" VERBATIM)
set(notices "${PROJECT_BINARY_DIR}/THIRD-PARTY-NOTICES.txt")
add_custom_command(OUTPUT "${notices}" COMMAND "${CMAKE_CURRENT_LIST_DIR}/notices" > "${notices}"
                   DEPENDS "${CMAKE_CURRENT_LIST_DIR}/notices" VERBATIM)
add_custom_target(product ALL DEPENDS sigconform sigconform_library "${manual_page}" "${notices}")

set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/sigconform")
write_basic_package_version_file("${PROJECT_BINARY_DIR}/sigconform-config-version.cmake" COMPATIBILITY SameMajorVersion)
install(TARGETS sigconform)
install(TARGETS sigconform_library EXPORT sigconform)
install(EXPORT sigconform NAMESPACE sigconform:: FILE sigconform-config.cmake DESTINATION "${package_folder}")
install(FILES "${PROJECT_BINARY_DIR}/sigconform-config-version.cmake" DESTINATION "${package_folder}")
install(FILES engine/library/sigconform.h DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/sigconform")
install(DIRECTORY assertions suites reports/schemas corpus/examples corpus/campaign corpus/galleries
        DESTINATION "${CMAKE_INSTALL_DATADIR}/sigconform")
install(FILES "${manual_page}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${CMAKE_CURRENT_LIST_DIR}/completion.bash" RENAME sigconform
        DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
install(FILES README.md "${notices}" TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The sigconform maintainers")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}")
set(CPACK_PACKAGE_DESCRIPTION "Judges records at levels 1 to 3, and writes JUnit, XML, JSON and HTML reports.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
include(CPack)
