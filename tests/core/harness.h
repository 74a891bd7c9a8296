#pragma once

#include <string>

#include "engine/engine.h"

namespace faultprint::testing {

// Text with the padding that the core needs after its input.
class PaddedText {
 public:
  explicit PaddedText(Text text) : storage_(std::string(text) + std::string(kInputPadding, '\0')) {}

  Text text() const { return drop_last(storage_, kInputPadding); }

 private:
  std::string storage_;
};

// An engine with the memory that it works in. Each result is valid until the next call.
class Harness {
 public:
  // `options` is JSON.
  Status configure(Text options = "{}") {
    const Node* root = nullptr;
    const Status status =
        workspace_.json.read(begin(options), Selection::everything, workspace_.arena, root);
    return status.failed() ? status : engine_.configure(*root, workspace_.arena);
  }

  Status fingerprint(Text input, Fingerprint& result, Detail detail = Detail::hashes) {
    return engine_.fingerprint({Input::Form::bytes, begin(input)}, detail, workspace_, result);
  }

  Arena& arena() { return workspace_.arena; }

 private:
  Text begin(Text input) {
    workspace_.arena.reset();
    input_ = PaddedText(input);
    return input_.text();
  }

  Engine engine_;
  Workspace workspace_;
  PaddedText input_{""};
};

}  // namespace faultprint::testing
