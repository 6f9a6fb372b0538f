cmake_minimum_required(VERSION 3.16)
project(greeter VERSION 1.2.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 11)
set(CMAKE_WINDOWS_EXPORT_ALL_SYMBOLS ON)

add_library(greeting src/greeting.cpp src/punctuation.cpp)
target_include_directories(greeting PUBLIC include)
set_target_properties(greeting PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 1)

add_executable(greet src/main.cpp)
target_link_libraries(greet PRIVATE greeting)

enable_testing()
add_executable(greeting_test test/greeting_test.cpp)
target_link_libraries(greeting_test PRIVATE greeting)
add_test(NAME greeting COMMAND greeting_test)

install(TARGETS greeting greet)
install(FILES include/greeting.h TYPE INCLUDE)

set(CPACK_PACKAGE_CONTACT "The greeter sample")
include(CPack)
