# A vendor's own project, which knows sigconform only as an installed package.
cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES CXX)

find_package(GTest REQUIRED)
find_package(sigconform 1.0 REQUIRED)

add_executable(encoder_test encoder_test.cpp examination_test.cpp)
target_link_libraries(encoder_test PRIVATE sigconform::sigconform GTest::gtest_main)

# The older tests again, as a program that was compiled against the header of release 1.1.0. That file is never edited.
add_executable(released_test encoder_test.cpp)
target_include_directories(released_test BEFORE PRIVATE released)
target_link_libraries(released_test PRIVATE sigconform::sigconform GTest::gtest_main)

add_executable(examine examine.cpp)
target_link_libraries(examine PRIVATE sigconform::sigconform)
