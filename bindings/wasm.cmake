# The two WebAssembly modules. Both link the same objects; src/support/edition.h says how they differ.

set(WASM_OPTIONS -flto -fno-exceptions -fno-rtti -msimd128 -mbulk-memory -DNDEBUG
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
target_compile_options(core PRIVATE -Os)

function(add_wasm_module edition)
  add_executable(${edition} src/support/edition_${edition}.cpp ${ARGN} $<TARGET_OBJECTS:simdjson>)
  target_link_libraries(${edition} PRIVATE core)
  target_compile_options(${edition} PRIVATE -Oz)
  target_link_options(${edition} PRIVATE
    -O2 -flto -fno-exceptions -fno-rtti -msimd128 -mbulk-memory --bind --no-entry
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sALLOW_MEMORY_GROWTH -sMALLOC=emmalloc -sUSE_ES6_IMPORT_META=0 -sSUPPORT_LONGJMP=0
    -sINITIAL_MEMORY=1048576 -sTOTAL_STACK=262144 -sTEXTDECODER=2
    -sINCOMING_MODULE_JS_API=instantiateWasm -sEXPORTED_RUNTIME_METHODS=stackSave,stackRestore)
endfunction()

set(SHARED_BINDINGS bindings/boundary.cpp bindings/engine.cpp bindings/sampler.cpp bindings/allocation.cpp)
add_wasm_module(full ${SHARED_BINDINGS})
add_wasm_module(lite ${SHARED_BINDINGS})
