# A vendor's own project, which knows sigconform only as an installed package.
cmake_minimum_required(VERSION 3.16)
project(consumer LANGUAGES CXX)

find_package(GTest REQUIRED)
find_package(sigconform 1.0 REQUIRED)

add_executable(encoder_test encoder_test.cpp)
target_link_libraries(encoder_test PRIVATE sigconform::sigconform GTest::gtest_main)
