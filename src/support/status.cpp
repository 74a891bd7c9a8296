#include "support/status.h"

#include "support/text_builder.h"

namespace faultprint {

Status fail(Arena& arena, Text code, std::initializer_list<Text> pieces) {
  return Status(arena.make(Failure{code, concat(arena, pieces)}));
}

Status refuse_in_lite(Arena& arena, Text feature) {
  return fail(arena, codes::kUnsupported,
              {"faultprint/lite leaves out ", feature, "; import \"faultprint\" instead"});
}

}  // namespace faultprint
