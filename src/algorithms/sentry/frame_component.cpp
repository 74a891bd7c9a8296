#include "algorithms/sentry/frame_component.h"

#include "event/platform.h"
#include "support/unicode.h"

namespace faultprint::sentry {
namespace {

constexpr Term kJavaTerms[] = {{"id", R"(\h+(_[0-9]+)?)"}};

// Each row is a pass of its own over what the rows before it left.
constexpr Form kJavaForms[] = {
    {"<auto>", R"(sun\.reflect\.Generated(Serialization)?ConstructorAccessor\K\d+)", 'G'},
    {"<auto>", R"(\$\$\w+CGLIB\$\$\K<id>)", '$'},
    {"<auto>", R"(\$\$_javassist\K(_seam)?(_[0-9]+)?)", '$'},
    {"<auto>", R"(\$fn__\K\d+)", '$'},
    {"<auto>", R"(\$EnhancerBy\w+\$\$?\K<id>)", '$'},
    {"<auto>", R"(\$FastClassBy\w+\$\$?\K<id>)", '$'},
    {"<auto>", R"(\$HibernateProxy\$\$?\K\w+)", '$'},
};

constexpr FormTable java_pass(size_t row) {
  return {{&kJavaForms[row], 1}, kJavaTerms};
}

constexpr FormTable kJavaPasses[] = {java_pass(0), java_pass(1), java_pass(2), java_pass(3),
                                     java_pass(4), java_pass(5), java_pass(6)};
constexpr const FormTable& kJavassistPass = kJavaPasses[2];

// ERB names a compiled template "..._erb__1234_5678".
Text without_template_ids(Text name) {
  constexpr size_t kFewestDigits = 4;
  Text stem = name;
  for (const Text separator : {"_", "__"}) {
    const Text whole = stem;
    stem = unicode::trim_characters(whole, unicode::is_decimal_digit);
    const size_t digits = unicode::count_characters(drop(whole, stem.size()));
    if (digits < kFewestDigits || !consume_suffix(stem, separator)) return name;
  }
  return stem;
}

class FrameBuilder {
 public:
  FrameBuilder(const Frame& frame, const Context& context)
      : frame_(frame),
        context_(context),
        platform_(context.platform_of(frame)),
        family_(family_of(platform_)),
        component_(Component::root("frame", context.arena)) {}

  Component& build() {
    component_.frame = &frame_;
    if (!frame_.module.empty()) add_module();
    if (!frame_.filename.empty()) add_file();
    Component* function = add_function();
    const bool uses_context_line = add_context_line();
    const bool is_javascript = family_ == Family::javascript;
    if (function != nullptr && is_javascript && frame_.is_source_mapped && uses_context_line) {
      function->ignore("a source-mapped frame is known by its context line");
    }
    if (!has_counting_child(component_)) component_.ignore("none of its parts is used");
    if (is_javascript) check_javascript(function);
    return component_;
  }

 private:
  Component& add_part(Text kind, Text original) {
    Component& part = component_.add_leaf(kind, original, context_.arena);
    part.original = original;
    return part;
  }

  bool is_on(Text platform) const { return equals(platform_, platform); }

  void clean_java_module(Component& module) const {
    for (const Text accessor :
         {"sun.reflect.GeneratedMethodAccessor", "jdk.internal.reflect.GeneratedMethodAccessor"}) {
      if (!starts_with(module.value, accessor)) continue;
      module.value = accessor;
      return;
    }
    for (const FormTable& pass : kJavaPasses) {
      if (!contains(module.value, pass.forms[0].needs)) continue;
      module.value = context_.replace(pass, module.value);
    }
    if (equals(module.value, frame_.module) && contains(module.value, "$$Lambda$")) {
      module.ignore("a lambda's generated class");
    }
  }

  void add_module() {
    Component& module = add_part("module", frame_.module);
    if (is_on("java")) clean_java_module(module);
    if (is_on("javascript") && contains(frame_.module, '/') &&
        ends_with(frame_.abs_path, frame_.module)) {
      module.ignore("the path of a page");
    }
  }

  void add_file() {
    const bool uses_module = has_counting_child(component_);
    Component& file = add_part("file", frame_.filename);
    file.value = unicode::lower_case(base_name(frame_.filename), context_.arena);
    if (is_on("java")) file.value = context_.replace(kJavassistPass, file.value);
    if (is_any_of(file.value, {"<anonymous>", "[native code]"})) file.ignore("not a file");
    if (is_web_like(frame_.abs_path)) file.ignore("it comes from a URL");
    if (uses_module) file.ignore("the module is used instead");
  }

  // Cleans the name, and returns whether it is one that a compiler or runtime made up.
  bool clean_function(Text& name) const {
    if (is_on("ruby")) name = starts_with(name, "block ") ? "block" : without_template_ids(name);
    if (family_ == Family::javascript) name = after_last(name, ".");
    if (is_on("java")) return starts_with(name, "lambda$");
    if (family_ == Family::native) return is_any_of(name, {"<redacted>", "<unknown>"});
    if (!is_on("php")) return false;
    constexpr Text kAnonymousClass = "class@anonymous";
    if (!starts_with(name, kAnonymousClass)) return starts_with(name, "[Anonymous");
    if (!contains(name, "::")) return find(name, '\0') == kAnonymousClass.size();
    name = after_last(name, "::");
    return false;
  }

  Text longest_name() const { return first_non_empty(frame_.raw_function, frame_.function); }

  Component* add_function() {
    if (longest_name().empty()) return nullptr;
    Component& function = add_part("function", longest_name());
    if (!is_on("csharp")) function.value = first_non_empty(frame_.function, frame_.raw_function);
    if (clean_function(function.value)) function.ignore("a generated or unknown name");
    return &function;
  }

  bool add_context_line() {
    constexpr size_t kLongestLine = 120;
    const bool is_javascript = family_ == Family::javascript;
    if (!is_javascript && !is_any_of(platform_, {"python", "php", "ruby"})) return false;
    const Text text = unicode::collapse_whitespace(frame_.context_line, context_.arena);
    if (text.empty()) return false;
    Component& line = add_part("context-line", frame_.context_line);
    line.value = text;
    if (unicode::count_characters(frame_.context_line) > kLongestLine) {
      line.ignore("longer than 120 characters");
    } else if (is_javascript && frame_.function.empty() && is_url_like(frame_.abs_path)) {
      line.ignore("an unnamed frame at a URL may be in a page");
    }
    return line.counts;
  }

  // This comes after the frame is known to count, so a frame may count and give nothing.
  void check_javascript(Component* function) {
    const Text tail = after_last(longest_name(), ".");
    const bool is_anonymous =
        is_any_of(tail, {"", "?", "<anonymous>", "<anonymous function>", "Anonymous function"}) ||
        ends_with(tail, "/<");
    if (function != nullptr && is_anonymous) function->ignore("an anonymous function");
    if (equals(tail, "eval") ||
        is_any_of(frame_.abs_path, {"[native code]", "native code", "eval code", "<anonymous>"})) {
      component_.ignore("native or evaluated code");
    }
  }

  const Frame& frame_;
  const Context& context_;
  Text platform_;
  Family family_;
  Component& component_;
};

}  // namespace

Component& frame_component(const Frame& frame, const Context& context) {
  return FrameBuilder(frame, context).build();
}

}  // namespace faultprint::sentry
