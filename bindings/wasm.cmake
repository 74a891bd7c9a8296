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
string(JOIN "|" HOT_NAMES
  "support/(arena|list|murmur3|terminal_codes|text|text_builder|utf8|word_list)"
  "read/(json_reader|node|sentry|tape)"
  "stacks/(javascript.*|lines|runtime|trace_text)"
  "normalize/(composite_token|file_name|javascript_name|message_template|template_cursor|token_.*|wording)"
  "rules/(glob_clue|rule_index|stack_rules)"
  "algorithms/component"
  "issues/(issue|occurrences|table)"
  "algorithms/faultprint/(digest|fault|frame_rules|javascript_frames|.*_component|stack_analysis)")
set(HOT_SOURCES ${CORE_SOURCES})
list(FILTER HOT_SOURCES INCLUDE REGEX "/src/(${HOT_NAMES})\\.cpp$")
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
add_wasm_module(full core ${SHARED_BINDINGS} bindings/host.cpp)
add_wasm_module(lite lite_core ${SHARED_BINDINGS} bindings/host_lite.cpp)

target_sources(full PRIVATE bindings/issues.cpp bindings/issues_commands.cpp)
# Memory that grew by a fifth at a time would waste much of what a Worker may use.
target_link_options(full PRIVATE -sMEMORY_GROWTH_GEOMETRIC_CAP=2097152)
