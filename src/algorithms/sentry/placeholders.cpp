// The order of the rows is part of the hash: the first that fits wins, not the longest.
#include "algorithms/sentry/placeholders.h"

#include "support/word_list.h"

namespace faultprint::sentry {
namespace {

constexpr WordList kHostEndings{
    "ae al app ar at au be bg biz br by ca cat cc cf ch cl club cn co com cz de dk edu ee es eu fi "
    "fm fr ga gov gq gr hk hr hu id ie il in info io ir is it jobs jp kr kz la link lt lv ly me "
    "mobi ms mx my net news ng nl no nz online org pe ph pl pro pt ro rs ru sa se sg si site sk th "
    "tips tk to tr tv tw ua ug uk us vn wiki xxx xyz za"};

bool has_host_ending(Text match) {
  return kHostEndings.has(after_last(match, "."));
}

bool has_letter_and_numeral(Text match) {
  return count_of(match, is_letter) > 0 && count_of(match, is_digit) > 0;
}

constexpr Term kTerms[] = {
    {"label", "[a-zA-Z0-9-]"},
    {"lowerhex", "[0-9a-f]"},
    {"upperhex", "[0-9A-F]"},
    {"numberstart", R"(\b|(?<!\w)-)"},

    {"group", R"(\h{1,4})"},
    {"octet", "25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[0-9][0-9]?"},
    {"quad", R"((<octet>\.){3}<octet>)"},
    {"ipv6",
     "(<group>:){7}<group>|"
     "(<group>:){1,7}:|"
     "(<group>:){1,6}(:<group>){1,1}|"
     "(<group>:){1,5}(:<group>){1,2}|"
     "(<group>:){1,4}(:<group>){1,3}|"
     "(<group>:){1,3}(:<group>){1,4}|"
     "(<group>:){1,2}(:<group>){1,5}|"
     "(<group>:){1,1}(:<group>){1,6}|"
     ":(:<group>){1,7}|"
     "::|"
     R"(fe80:(:\h{0,4}){0,4}%[a-zA-Z0-9]+|)"
     "::(ffff:(0{1,4}:)?)?<quad>|"
     R"((<group>:){1,4}:<quad>\b)"},

    {"Www", "Sun|Mon|Tue|Wed|Thu|Fri|Sat"},
    {"Weekday", "(Sun|Mon|Tues|Wednes|Thurs|Fri|Satur)day"},
    {"Mmm", "Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec"},
    {"n", R"(\d\d?)"},
    {"MO", R"([01]\d)"},
    {"DD", R"([0-3]\d)"},
    {"HH", R"([0-2]\d)"},
    {"MI", R"([0-5]\d)"},
    {"SS", R"([0-5]\d)"},
    {"clock", R"(\d\d:\d\d:\d\d)"},
    {"frac", R"(\.\d+)"},
    {"zone", "UT|GMT|[ECMP][SD]T|[A-IK-Z]"},
    {"offset", R"([+-]\d\d<MI>)"},
    {"ampm", "[aApP][mM]"},
    {"day", R"(\d{4}-?<MO>-?<DD>)"},
    {"isotime", R"(<day>[\sT]<HH>:?<MI>(:?<SS><frac>?)?)"},
};

constexpr Version k2024 = Version::v2024;
constexpr Version k2026 = Version::v2026;

constexpr Form kForms[] = {
    {"<email>", R"([a-zA-Z0-9`|.!#$%&'*+/=?^_{}~-]+@<label>+(\.<label>+)*)", '@'},
    {"<url>", R"(\b(https?|wss?|ftp)://[^\s/$.?#].[^\s]*)", '/'},
    {"<hostname>", R"(\b(<label>{1,63}\.)+?([a-z]{2,6}|[A-Z]{2,6})\b)", '.', Version::both,
     has_host_ending},
    {"<ip>", "<ipv6>", ':', k2024},
    {"<ip>", "(?<![a-zA-Z0-9_])<ipv6>(?![a-zA-Z0-9])", ':', k2026},
    {"<ip>", R"(\b<quad>\b)", '.'},
    {"<traceparent>", R"(\b00-<lowerhex>{32}-<lowerhex>{16}-0[01]\b)", '-', k2026},
    {"<traceparent>", R"(\b1-<lowerhex>{8}-<lowerhex>{24}\b)", '-', k2026},
    {"<uuid>", R"(\b\h{8}(-\h{4}){3}-\h{12}\b)", '-'},
    {"<sha1>", R"(\b\h{40}\b)"},
    {"<md5>", R"(\b\h{32}\b)"},

    {"<date>", R"(<Www>,\s<n>\s<Mmm>\s\d{2,4}\s<n>:<n>(:<n>)?\s(<offset>|<zone>))", ':'},
    {"<date>", R"((<Www>\s)?<Mmm>\s<DD>,\s\d{2,4})", ','},
    {"<date>", R"(<Weekday>,\s\d\d-<Mmm>-\d\d\s<clock>\s<zone>)", ':'},
    {"<date>", R"(<Www>,\s\d\d-<Mmm>-\d\d\s<clock>\s<zone>)", ':', k2026},
    {"<date>", R"(\d{4}-\d\d-\d\dT<clock><frac>?Z?([+-]?\d\d:\d\d)?)", ':'},
    {"<date>", R"(<Www>\s<Mmm>\s\d\d\s\d{4}\s<clock>\sGMT[+-]\d{4}(\s\([^)]+\))?)", ':', k2026},
    {"<date>", "<isotime>([+-]<HH>:?<MI>|Z)", '\0', k2026},
    {"<date>", "<isotime>", '\0', k2026},
    {"<date>", R"(<day>\s<HH>:<MI>:<SS><frac>?)", ':', k2024},
    {"<date>", R"(<n>:\d\d(:\d\d)?<ampm>?)", ':', k2024},
    {"<date>", R"((?<!\d)(1[0-2]|[1-9]):<MI>(:<SS>)?(?![\d:])(\s?<ampm>)?)", ':', k2026},
    {"<date>", R"((?<!\d)([01]?\d|2[0-3]):<MI>(:<SS>)?(?![\d:]))", ':', k2026},
    {"<date>", R"(\d{4}-<MO>-<DD>)", '-'},
    {"<date>", "<HH>:<MI>:<SS>", ':', k2026},
    {"<date>", R"(\b(<Www>\s+)?<Mmm>\s+<n>\s+<clock>\s+\d{4})", ':'},
    {"<date>",
     R"(\b(<Www>,\s+)?(0[1-9]|[12]?\d|3[01])\s+<Mmm>\s+(19|[2-9]\d)\d\d\s+)"
     R"(([01]\d|2[0-3]):<MI>(:(<SS>|60))?\s+(<offset>|<zone>))",
     ':'},
    {"<date>", R"(datetime.datetime\([^)\n]*\))", '('},

    {"<duration>", R"(\b\d+ms)"},
    {"<duration>", R"(\d<frac>?s\b)", '\0', k2024},
    {"<duration>", R"(\d+<frac>?s\b)", '\0', k2026},
    {"<swift_txn_id>", R"(\btx<lowerhex>{21}-<lowerhex>{10}[^\s]*)", '-', k2026},
    {"<hex>", R"(\b0[xX]\h+\b)"},
    {"<hex>", R"(<numberstart>(<lowerhex>{4,6}|<upperhex>{4,6})\b)", '\0', k2026,
     has_letter_and_numeral},
    {"<hex>", R"(<numberstart>(<lowerhex>{8,128}|<upperhex>{8,128})\b)", '\0', k2026},
    {"<git_sha>", R"(\b<lowerhex>{7}\b)", '\0', k2026, has_letter_and_numeral},
    {"<float>", R"((-|\b)\d+<frac>\b)", '.'},
    {"<int>", R"((-|\b)\d+\b)", '\0', k2024},
    {"<int>", R"(<numberstart>\d{1,7}\b)", '\0', k2026},
    {"<quoted_str>", R"((?<==)('[^']+'|"[^"]+"))", '='},
    {"<bool>", "(?<==)([tT]rue|[fF]alse)", '='},
};

static_assert(std::size(kForms) <= sizeof(Program::EntrySet) * 8);

}  // namespace

constexpr FormTable kPlaceholders{kForms, kTerms};

}  // namespace faultprint::sentry
