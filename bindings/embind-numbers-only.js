// Only numbers cross through Embind here. This Emscripten library takes the place of its support
// for strings and JavaScript values, which would be a third of the glue.
/* global mergeInto, LibraryManager */

for (const type of ["bigint", "emval", "memory_view", "std_string", "std_wstring"]) {
  const name = `_embind_register_${type}`;
  delete LibraryManager.library[`${name}__deps`];
  delete LibraryManager.library[`${name}__sig`];
  mergeInto(LibraryManager.library, { [name]: function () {} });
}
