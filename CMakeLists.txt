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

add_library(simdjson STATIC ${SIMDJSON_DIR}/simdjson.cpp)
target_include_directories(simdjson SYSTEM PUBLIC ${SIMDJSON_DIR})
target_compile_definitions(simdjson PUBLIC SIMDJSON_EXCEPTIONS=0 SIMDJSON_DEVELOPMENT_CHECKS=0)

file(GLOB_RECURSE CORE_SOURCES CONFIGURE_DEPENDS src/*.cpp)

function(add_core name)
  add_library(${name} STATIC ${ARGN})
  target_include_directories(${name} PUBLIC src)
  target_compile_options(${name} PUBLIC -Wall -Wextra -Wshadow -Wno-missing-field-initializers -Werror)
  target_link_libraries(${name} PUBLIC simdjson)
endfunction()

add_core(core ${CORE_SOURCES})

if(EMSCRIPTEN)
  include(bindings/wasm.cmake)
else()
  enable_testing()
  include(tests/core/native.cmake)
endif()
