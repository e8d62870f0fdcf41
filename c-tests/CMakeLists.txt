# Builds the C++ test against an installed nsfact.
cmake_minimum_required(VERSION 3.12)
project(consumer CXX)
set(CMAKE_CXX_STANDARD 17)
find_package(nsfact 1.0 REQUIRED)

add_executable(with_shared wrapper.cpp)
target_link_libraries(with_shared nsfact::nsfact)
add_executable(with_static wrapper.cpp)
target_link_libraries(with_static nsfact::static)
