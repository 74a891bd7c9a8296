# The two WebAssembly modules. They share their sources; src/support/edition.h says how they differ.

# Emscripten turns inlining off with -Oz, which makes this code both larger and slower.
set(FOR_SIZE -Oz -finline-functions)
# Loops here run a few times each, so unrolling them only adds code.
set(FOR_SPEED -O2 -fno-unroll-loops -fno-vectorize)

set(WASM_OPTIONS -flto -fno-exceptions -fno-rtti -msimd128 -msign-ext -mnontrapping-fptoint
    -DNDEBUG -fvisibility=hidden
    -fwhole-program-vtables -fvirtual-function-elimination
    -DEMSCRIPTEN_HAS_UNBOUND_TYPE_NAMES=0 -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
target_compile_options(simdjson PUBLIC ${WASM_OPTIONS})

# Left alone, simdjson picks its scalar kernel. Its SSE4.2 kernel compiles to WebAssembly SIMD.
target_include_directories(simdjson SYSTEM PUBLIC bindings/simdjson-shim)
target_compile_options(simdjson PUBLIC -msse4.2)
target_compile_definitions(simdjson PUBLIC
  SIMDJSON_IMPLEMENTATION_WESTMERE=1
  SIMDJSON_IMPLEMENTATION_FALLBACK=0
  SIMDJSON_BUILTIN_IMPLEMENTATION=westmere)
target_compile_options(simdjson PRIVATE -O2)

# Lite sees a handful of errors and is all about size. In the full module, what every event goes
# through is compiled for speed, and the rest for size.
set(HOT_PATTERNS
  "support/(arena|list|murmur3|terminal_codes|text|text_builder|utf8|word_list)"
  "event/(platform|title)"
  "read/(json_reader|node|sentry|tape)"
  "stacks/(javascript.*|lines|runtime|trace_text)"
  "normalize/(composite_token|file_name|javascript_name|.*template.*|token_.*|wording)"
  "rules/(glob_clue|rule_index|stack_rules)"
  "algorithms/component"
  "algorithms/faultprint/(digest|fault.*|frame_rules|javascript_frames|.*_component|stack_analysis)"
  "engine/(engine|input|report)"
  "issues/(issue|occurrences|table)")
foreach(pattern ${HOT_PATTERNS})
  set(matching ${CORE_SOURCES})
  list(FILTER matching INCLUDE REGEX "/src/${pattern}\\.cpp$")
  list(APPEND HOT_SOURCES ${matching})
endforeach()
set_source_files_properties(${HOT_SOURCES} PROPERTIES COMPILE_OPTIONS
  "$<$<STREQUAL:$<TARGET_PROPERTY:NAME>,core>:${FOR_SPEED}>")
target_compile_options(core PRIVATE ${FOR_SIZE})

set(LITE_SOURCES ${CORE_SOURCES})
list(FILTER LITE_SOURCES EXCLUDE REGEX "/src/(issues|algorithms/sentry|algorithms/rollbar)/")
add_core(lite_core ${LITE_SOURCES})
target_compile_options(lite_core PRIVATE ${FOR_SIZE})
target_compile_definitions(lite_core PUBLIC FAULTPRINT_LITE)

# Link-time optimisation cannot see the calls that code generation adds, and must not turn these
# functions' own loops into such calls.
set_source_files_properties(bindings/memory.cpp PROPERTIES COMPILE_OPTIONS
  "-O2;-fno-lto;-fno-whole-program-vtables;-fno-virtual-function-elimination;-fno-builtin;-fno-unroll-loops")

function(add_wasm_module edition library)
  add_executable(${edition} ${ARGN})
  target_link_libraries(${edition} PRIVATE ${library})
  target_compile_options(${edition} PRIVATE ${FOR_SIZE})
  target_link_options(${edition} PRIVATE
    -O2 -flto -fno-exceptions -fno-rtti -msimd128 --bind --no-entry
    "SHELL:--js-library ${PROJECT_SOURCE_DIR}/bindings/embind-numbers-only.js"
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sALLOW_MEMORY_GROWTH -sMALLOC=emmalloc -sUSE_ES6_IMPORT_META=0 -sSUPPORT_LONGJMP=0
    -sINITIAL_MEMORY=1048576 -sTOTAL_STACK=262144 -sTEXTDECODER=2
    -sINCOMING_MODULE_JS_API=instantiateWasm -sEXPORTED_RUNTIME_METHODS=stackSave,stackRestore)
endfunction()

set(SHARED_BINDINGS bindings/boundary.cpp bindings/engine.cpp bindings/sampler.cpp
    bindings/allocation.cpp bindings/memory.cpp)
set(FULL_BINDINGS ${SHARED_BINDINGS} bindings/host.cpp bindings/issues.cpp
    bindings/issues_commands.cpp)
add_wasm_module(full core ${FULL_BINDINGS})
add_wasm_module(lite lite_core ${SHARED_BINDINGS} bindings/host_lite.cpp)

# Memory that grew by a fifth at a time would waste much of what a Worker may use.
target_link_options(full PRIVATE -sMEMORY_GROWTH_GEOMETRIC_CAP=2097152)

# For bench/kernels.js alone: the full module, with the JSON reader on simdjson's scalar kernel.
# Its own objects come before the libraries, so the linker takes nothing of the SIMD reader.
add_library(scalar_json OBJECT EXCLUDE_FROM_ALL src/read/json_reader.cpp ${SIMDJSON_DIR}/simdjson.cpp)
target_include_directories(scalar_json PRIVATE src ${SIMDJSON_DIR})
target_compile_options(scalar_json PRIVATE ${WASM_OPTIONS} -O2)
target_compile_definitions(scalar_json PRIVATE SIMDJSON_EXCEPTIONS=0 SIMDJSON_DEVELOPMENT_CHECKS=0)
add_wasm_module(scalar core ${FULL_BINDINGS} $<TARGET_OBJECTS:scalar_json>)
set_target_properties(scalar PROPERTIES EXCLUDE_FROM_ALL ON)
