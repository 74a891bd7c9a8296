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
