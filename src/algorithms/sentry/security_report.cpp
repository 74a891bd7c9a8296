#include "algorithms/sentry/security_report.h"

#include "algorithms/sentry/context.h"
#include "algorithms/sentry/url_path.h"
#include "support/text_builder.h"
#include "support/unicode.h"
#include "support/word_list.h"

namespace faultprint::sentry {
namespace {

constexpr Text kSelf = "'self'";

// Python writes "//" after these even where there is no host.
constexpr WordList kSchemesWithAuthority{
    "file ftp git git+ssh gopher http https imap mms nfs nntp prospero rsync rtsp rtsps rtspu sftp "
    "shttp snews svn svn+ssh telnet wais ws wss"};

Text blocked_origin(Text uri, Arena& arena) {
  if (is_any_of(uri, {"", "self", kSelf})) return kSelf;
  UrlParts parts{uri};
  if (contains(uri, ':')) {
    parts = split_url(uri);
    parts.scheme = unicode::lower_case(parts.scheme, arena);
    if (is_any_of(parts.scheme, {"http", "https"})) return parts.authority;
  }
  const bool has_slashes =
      !parts.authority.empty() || kSchemesWithAuthority.id_of(parts.scheme) != 0;
  return concat(arena, {parts.scheme, parts.scheme.empty() ? "" : ":", has_slashes ? "//" : "",
                        parts.authority});
}

Text blocked_token(const SecurityReport& report, Arena& arena) {
  const Text origin = blocked_origin(report.blocked_uri, arena);
  if (!equals(origin, kSelf) || !equals(report.effective_directive, "script-src")) return origin;
  for (const Text keyword : {"'unsafe-inline'", "'unsafe-eval'"}) {
    if (contains(report.violated_directive, keyword)) return keyword;
  }
  return origin;
}

}  // namespace

Component& report_component(const SecurityReport& report, Arena& arena) {
  Component& root = Component::root("security-report", arena);
  if (equals(report.kind, "csp")) {
    root.add_leaf("directive", first_non_empty(report.effective_directive, kNone), arena);
    root.add_leaf("origin", blocked_token(report, arena), arena).original = report.blocked_uri;
  } else {
    root.add_leaf("type", report.kind, arena);
    root.add_leaf("origin", first_non_empty(report.hostname, kNone), arena);
  }
  return root;
}

}  // namespace faultprint::sentry
