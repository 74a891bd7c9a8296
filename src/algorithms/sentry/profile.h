// All that differs between the two versions of Sentry's grouping, apart from the rows that
// placeholders.cpp and builtin_rules.cpp mark with a version.
#pragma once

#include <cstdint>

#include "rules/fingerprint_rules.h"
#include "support/text.h"

namespace faultprint::sentry {

// The values are bits, so that a table's row can be for either or both.
enum class Version : uint8_t { v2024 = 1, v2026 = 2, both = 3 };

struct Profile {
  constexpr bool has(Version row) const {
    return (static_cast<uint8_t>(row) & static_cast<uint8_t>(version)) != 0;
  }

  Text id;
  Version version;
  // Frames.
  bool strips_javascript_queries = false;
  bool masks_multiprocessing_arguments = false;
  bool trusts_lone_frame_at_url = false;
  bool keeps_app_stack_to_app_frames = false;
  // Exceptions and variants.
  bool feeds_stack_last = false;
  bool distrusts_odd_exception_trees = false;
  bool prefers_app_variant = false;
  // Messages.
  bool replaces_before_cutting = false;
  // Fingerprints and checksums.
  FingerprintDialect fingerprint_dialect = FingerprintDialect::v24;
  bool masks_fingerprint_messages = false;
  bool marks_unknown_variables = false;
  bool lists_raw_checksum = false;
};

constexpr Profile kProfiles[] = {
    {
        .id = "sentry:2024",
        .version = Version::v2024,
        .lists_raw_checksum = true,
    },
    {
        .id = "sentry:2026",
        .version = Version::v2026,
        .strips_javascript_queries = true,
        .masks_multiprocessing_arguments = true,
        .trusts_lone_frame_at_url = true,
        .keeps_app_stack_to_app_frames = true,
        .feeds_stack_last = true,
        .distrusts_odd_exception_trees = true,
        .prefers_app_variant = true,
        .replaces_before_cutting = true,
        .fingerprint_dialect = FingerprintDialect::v26,
        .masks_fingerprint_messages = true,
        .marks_unknown_variables = true,
    },
};

}  // namespace faultprint::sentry
