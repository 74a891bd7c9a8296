# The core, built for this machine under AddressSanitizer and UndefinedBehaviorSanitizer.

set(SANITIZERS -fsanitize=address,undefined -fno-sanitize-recover=all)
target_compile_options(simdjson PUBLIC -g1 -fno-omit-frame-pointer)
target_compile_options(core PUBLIC ${SANITIZERS})
target_link_options(core PUBLIC ${SANITIZERS})
target_compile_definitions(core PUBLIC FAULTPRINT_SANITIZED _GLIBCXX_ASSERTIONS)

find_package(GTest REQUIRED)
file(GLOB TEST_SOURCES CONFIGURE_DEPENDS tests/core/*_test.cpp)
add_executable(core_tests ${TEST_SOURCES})
target_link_libraries(core_tests PRIVATE core GTest::gtest_main)
add_test(NAME core_tests COMMAND core_tests)

# tests/native-parity.test.js compares its output with the WebAssembly module's.
add_executable(hash_inputs tests/core/hash_inputs.cpp)
target_link_libraries(hash_inputs PRIVATE core)

# `npm run fuzz` builds these with clang and libFuzzer. Any other build only compiles them, so that
# they keep up with the core and clang-tidy can read them.
option(FAULTPRINT_FUZZ "Build the libFuzzer targets" OFF)
file(GLOB FUZZ_SOURCES CONFIGURE_DEPENDS tests/core/fuzz/*_fuzzer.cpp)
if(FAULTPRINT_FUZZ)
  target_compile_options(simdjson PUBLIC -O1)
  target_compile_options(core PUBLIC -fsanitize=fuzzer-no-link)
  add_custom_target(fuzzers)
  foreach(source ${FUZZ_SOURCES})
    get_filename_component(name ${source} NAME_WE)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE core)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers ${name})
  endforeach()
else()
  add_library(fuzz_targets OBJECT ${FUZZ_SOURCES})
  target_link_libraries(fuzz_targets PRIVATE core)
endif()
