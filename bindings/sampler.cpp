#include "sampling/sampler.h"

#include <emscripten/bind.h>

#include "boundary.h"
#include "support/text_builder.h"

namespace faultprint {
namespace {

using boundary::ReplyAddress;
using SamplerHandle = uintptr_t;

Sampler& sampler_at(SamplerHandle handle) {
  return *reinterpret_cast<Sampler*>(handle);  // NOLINT(performance-no-int-to-ptr)
}

ReplyAddress reply_count(uint64_t count) {
  return boundary::reply(integer_text(boundary::begin_call().arena, static_cast<int64_t>(count)));
}

SamplerHandle create_sampler() {
  return reinterpret_cast<SamplerHandle>(new Sampler);
}

void destroy_sampler(SamplerHandle handle) {
  delete &sampler_at(handle);
}

ReplyAddress configure_sampler(SamplerHandle handle, uint32_t /*form*/, uint32_t length) {
  sampler_at(handle).configure(boundary::input_value(length, boundary::begin_call()));
  return boundary::reply({});
}

ReplyAddress sample(SamplerHandle handle, uint32_t form, uint32_t length, Time now,
                    uint32_t must_keep) {
  const Text hash = boundary::input(form, length).bytes;
  return reply_count(sampler_at(handle).sample(hash, now, must_keep != 0));
}

// With no hash, that of all fingerprints.
ReplyAddress pending_weight(SamplerHandle handle, uint32_t form, uint32_t length) {
  const Input hash = boundary::input(form, length);
  Sampler& sampler = sampler_at(handle);
  return reply_count(hash.form == Input::Form::bytes ? sampler.pending(hash.bytes)
                                                     : sampler.total_pending());
}

}  // namespace

EMSCRIPTEN_BINDINGS(sampler) {
  emscripten::function("createSampler", &create_sampler);
  emscripten::function("destroySampler", &destroy_sampler);
  emscripten::function("configureSampler", &configure_sampler);
  emscripten::function("sample", &sample);
  emscripten::function("pendingWeight", &pending_weight);
}

}  // namespace faultprint
