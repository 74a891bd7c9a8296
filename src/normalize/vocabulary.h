// The words that token_context.cpp knows. They are part of faultprint:1: a change alters hashes.
#pragma once

#include "support/word_list.h"

namespace faultprint::vocabulary {

// A number after one of these is a code.
inline constexpr WordList kCodeCues{
    "status code errno error http signal exit statuscode status_code errorcode error_code exitcode "
    "sqlstate hresult winerror"};

// A code of this kind is data: "zip code 10115".
inline constexpr WordList kDataCodes{
    "zip postal post area country coupon promo discount voucher verification confirmation product "
    "item invite access security"};

// A number from 400 to 599 after one of these is an HTTP status.
inline constexpr WordList kStatusCues{
    "with returned got received responded response failed answered"};

// The same before one of these, which start HTTP's reason phrases.
inline constexpr WordList kReasonPhrases{
    "bad unauthorized forbidden not conflict gone unprocessable too internal service gateway "
    "client server error response status"};

inline constexpr WordList kUnits{
    "ns us ms s sec secs second seconds millis milliseconds min mins minute minutes h hour hours "
    "day days b kb mb gb tb kib mib gib byte bytes am pm utc gmt z est edt pst pdt cet cest"};

inline constexpr WordList kCalendarWords{
    "mon tue wed thu fri sat sun monday tuesday wednesday thursday friday saturday sunday jan feb "
    "mar apr may jun jul aug sep oct nov dec january february march april june july august "
    "september october november december"};

inline constexpr WordList kLiterals{"true false null nil none undefined nan"};

// What is quoted after one of these is a name in the program or its schema.
inline constexpr WordList kNameCues{
    "attribute property method function variable argument parameter param field column table "
    "relation constraint index module package class type command option header member symbol "
    "constant named name reading setting"};

// A word in capitals after one of these is a code too.
inline constexpr WordList kOutcomeCues{"failed failure reason result state cause"};

// The last word of a message is a value after one of these.
inline constexpr WordList kValueCues{"to for by from in named called got"};

// What follows one of these, quoted or as the last word, names one of them.
inline constexpr WordList kEntities{
    "user username customer account tenant member team project product sku slug id"};

// After one of these, "to" leads to a verb.
inline constexpr WordList kInfinitiveCues{
    "failed fail failure unable able how trying tried attempt attempted attempting need needs "
    "ready allowed permitted permission required expected refused refusing nothing has have not"};

// "Unknown currency x": the word after the noun is a value.
inline constexpr WordList kRejections{"unknown unsupported unrecognized unrecognised such"};

// "Coupon x has expired": the word between the noun and one of these is a value.
inline constexpr WordList kPredicates{"is was has does did not already cannot"};

// Words that messages are made of. In the place of a value they still count: "save failed:
// timeout".
inline constexpr WordList kCommonWords{
    // Grammar.
    "a an the this that it its no not any all each is are was were be has have had do does did can "
    "cannot could may must should will of to for by from in on at with as or and but if already "
    "still yet again too only never none null nil undefined true false "
    // Outcomes and states.
    "ok error errors failure success timeout unknown invalid valid empty full busy offline online "
    "down up open unavailable unreachable internal forbidden conflict duplicate overflow corrupt "
    "stale "
    "found lost broken negative zero active inactive gone reset ready readonly progress use "
    // Actions.
    "read write close connect start stop create update delete insert save load parse send get set "
    "login logout upload download "
    // Types.
    "string number integer int float boolean bool object array list map function text json xml "
    // Fields.
    "id sku tax discount name username email password phone address street city country state zip "
    "postcode date "
    "time title description body header token key secret value type kind status code amount price "
    "quantity total currency size length width height count limit range index url path port host "
    "version format method role group age input output data content field parameter argument "
    // Parts of a system.
    "user account session request response connection server client service database cache queue "
    "network socket file directory disk memory stream table row column record config settings "
    "profile permission permissions credentials authentication agent order cart item product "
    "payment customer stock image message event job task"};

}  // namespace faultprint::vocabulary
