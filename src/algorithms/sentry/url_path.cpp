#include "algorithms/sentry/url_path.h"

#include "support/text_builder.h"

namespace faultprint::sentry {
namespace {

constexpr bool is_control_or_space(char c) {
  return static_cast<unsigned char>(c) <= ' ';
}

Text without_query_and_fragment(Text url) {
  return before(before(url, "#"), "?");
}

// Tabs and line breaks are ignored anywhere, and a special scheme takes a backslash for a slash.
Text tidied(Text url, bool is_special, Arena& arena) {
  url = without_query_and_fragment(trim_end_while(url, is_control_or_space));
  TextBuilder tidy(arena, url.size());
  for (const char c : url) {
    if (c != '\t' && c != '\n' && c != '\r') tidy.add(is_special && c == '\\' ? '/' : c);
  }
  return tidy.text();
}

bool is_valid_authority(Text authority, bool needs_host) {
  constexpr int64_t kLargestPort = 65535;
  const Text address = after_last(authority, "@");
  const bool is_ipv6 = starts_with(address, "[") && contains(address, ']');
  const Text host = is_ipv6 ? take(address, find(address, ']') + 1) : before(address, ":");
  const Text port = drop(address, host.size() + 1);
  if (!port.empty() && (!consists_of(port, is_digit) || parse_integer(port) > kLargestPort)) {
    return false;
  }
  const auto is_forbidden = [](char c) {
    return is_control_or_space(c) || contains("<>[\\]^|", c);
  };
  return host.empty() ? !needs_host : is_ipv6 || count_of(host, is_forbidden) == 0;
}

void add_escaped(Text text, Text escaped_punctuation, TextBuilder& out) {
  constexpr Text kDigits = "0123456789ABCDEF";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ' || byte > '~' || contains(escaped_punctuation, c)) {
      out.add('%').add(kDigits[byte >> 4]).add(kDigits[byte & 15]);
    } else {
      out.add(c);
    }
  }
}

// 1 for "." and 2 for "..", escaped or not; 0 for any other segment.
size_t count_dots(Text segment) {
  size_t dots = 0;
  while (consume_prefix(segment, ".") || consume_prefix(segment, "%2e") ||
         consume_prefix(segment, "%2E")) {
    ++dots;
  }
  return segment.empty() && dots <= 2 ? dots : 0;
}

bool is_drive(Text segment) {
  return segment.size() == 2 && is_letter(segment[0]) && contains(":|", segment[1]);
}

Text resolved_path(Text path, bool is_file, Arena& arena) {
  TextBuilder resolved(arena, path.size() + 1);
  consume_prefix(path, "/");
  size_t drive_length = 0;
  for (bool is_last = false; !is_last;) {
    is_last = !contains(path, '/');
    const Text segment = next_piece(path, '/');
    const size_t dots = count_dots(segment);
    if (dots == 2 && resolved.size() > drive_length) {
      resolved.keep_first(find_last(resolved.text(), '/'));
    }
    if (dots == 0 || is_last) resolved.add('/');
    if (is_file && resolved.size() == 1 && is_drive(segment)) {
      drive_length = resolved.add(segment[0]).add(':').size();
    } else if (dots == 0) {
      add_escaped(segment, " \"<>`{}", resolved);
    }
  }
  return resolved.text();
}

}  // namespace

Text parsed_url_path(Text url, Arena& arena) {
  if (!starts_with_any(url, {"http:", "https:", "file:", "applewebdata:"})) return {};
  const bool is_http = starts_with(url, "http");
  const bool is_file = starts_with(url, "file");
  Text rest = tidied(after(url, ":"), is_http || is_file, arena);
  if (is_http) rest = drop(rest, skip_while(rest, 0, [](char c) { return c == '/'; }));
  if (is_http || consume_prefix(rest, "//")) {
    const Text authority = before(rest, "/");
    if (is_file && is_drive(authority)) return resolved_path(rest, is_file, arena);
    const bool has_port_or_user = contains(authority, ':') || contains(authority, '@');
    if (!is_valid_authority(authority, is_http) || (is_file && has_port_or_user)) return {};
    rest = drop(rest, authority.size());
  } else if (!is_file && !starts_with(rest, "/")) {
    TextBuilder opaque(arena);
    add_escaped(rest, {}, opaque);
    return opaque.text();
  }
  return resolved_path(rest, is_file, arena);
}

UrlParts split_url(Text url) {
  UrlParts parts;
  const size_t colon =
      skip_while(url, 0, [](char c) { return is_alphanumeric(c) || contains("+-.", c); });
  if (is_letter(char_at(url, 0)) && char_at(url, colon) == ':') {
    parts.scheme = take(url, colon);
    url = drop(url, colon + 1);
  }
  url = without_query_and_fragment(url);
  if (consume_prefix(url, "//")) parts.authority = before(url, "/");
  parts.path = drop(url, parts.authority.size());
  return parts;
}

bool starts_with_drive(Text path) {
  return is_letter(char_at(path, 0)) && char_at(path, 1) == ':';
}

}  // namespace faultprint::sentry
