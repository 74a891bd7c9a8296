cmake_minimum_required(VERSION 3.20)
project(faultprint LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# package-lock.json pins simdjson's amalgamated sources.
set(SIMDJSON_DIR ${PROJECT_SOURCE_DIR}/node_modules/@nozbe/simdjson/src)
if(NOT EXISTS ${SIMDJSON_DIR}/simdjson.cpp)
  message(FATAL_ERROR "simdjson is missing: run `npm ci` first.")
endif()

add_library(simdjson OBJECT ${SIMDJSON_DIR}/simdjson.cpp)
target_include_directories(simdjson SYSTEM PUBLIC ${SIMDJSON_DIR})
target_compile_definitions(simdjson PUBLIC SIMDJSON_EXCEPTIONS=0 SIMDJSON_DEVELOPMENT_CHECKS=0)

file(GLOB_RECURSE CORE_SOURCES CONFIGURE_DEPENDS src/*.cpp)
list(FILTER CORE_SOURCES EXCLUDE REGEX "/edition_[a-z]+\\.cpp$")
add_library(core OBJECT ${CORE_SOURCES})
target_include_directories(core PUBLIC src)
target_compile_options(core PUBLIC -Wall -Wextra -Wshadow -Wno-missing-field-initializers -Werror)
target_link_libraries(core PUBLIC simdjson)

if(EMSCRIPTEN)
  include(bindings/wasm.cmake)
else()
  enable_testing()
  include(tests/core/native.cmake)
endif()
