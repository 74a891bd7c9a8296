// These rules are part of faultprint:1: a change alters hashes.
//
// -app: library code. It is left out of the application hash.
// -group: runtime, SDK or abort machinery, which comes and goes. It is left out of both hashes.
// A rule with !app:yes only fills in: it leaves alone what the SDK calls the application's.
// Frames that are still undecided afterwards are the application's.
#include "algorithms/faultprint/builtin_rules.h"

#include "support/edition.h"

namespace faultprint {
namespace {

constexpr Text kJavaScript =
    // Packages, vendor bundles, public CDNs and browser extensions.
    "path:**/{node_modules,bower_components,vendor,.yarn}/** -app\n"
    "path:**/{vendor-,vendor.,vendors-,vendors.,vendors~,chunk-vendors.,framework-}* -app\n"
    "path:**/{polyfills-,polyfills.,jquery-,jquery.,react-dom-,react-dom.}* -app\n"
    "path:**/{unpkg.com,cdn.jsdelivr.net,cdnjs.cloudflare.com,esm.sh,ajax.googleapis.com}/** -app\n"
    "path:{chrome,moz,safari,safari-web}-extension://** -app\n"
    // Built-in functions, which only some engines list, and the runtime's own modules.
    "path:\"{<anonymous>,native,[[]native code],index *}\" -app -group\n"
    "path:{node:*,node:*/**,internal/**,ext:*/**,bun:*,cloudflare*:*} -app -group\n"
    // Error SDKs wrap callbacks, so their frames are there only where they are installed.
    "path:**/{@sentry,@sentry-internal,@bugsnag,browser.sentry-cdn.com,cdn.rollbar.com}/** -app "
    "-group\n"
    "path:**/{sentry,rollbar,rollbar.umd,bugsnag}.min.js -app -group\n"
    "function:*{sentryWrapped,_rollbar_wrapped,__trace__} -app -group\n"
    // What compilers add for classes and async functions, depending on the build's target.
    "function:{asyncGeneratorStep,_asyncToGenerator,__awaiter,__async,_callSuper,_construct,"
    "*_createSuperInternal} -app -group\n"
    "path:**/{tslib,regenerator-runtime,@babel/runtime,@swc/helpers,core-js,zone.js}/** -group\n";

constexpr Text kPython = R"(
path:**/{site-packages,dist-packages}/** -app
!app:yes path:**/{lib,lib64}/{python,pypy}[23]*/** -app
!app:yes path:**/python*/lib/** -app
path:"<frozen *>" -app -group
path:**/{sentry_sdk,rollbar,bugsnag,ddtrace,newrelic,opentelemetry}/** -app -group
# Python 3.12 inlines comprehensions.
function:<{list,dict,set}comp> -group
)";

constexpr Text kJvm = R"(
module:{java,javax,jakarta,jdk,sun,com.sun,kotlin,kotlinx,scala,clojure,groovy}.* -app
module:{android,androidx,com.android,dalvik,libcore}.* -app
# Apache's own projects are applications to some, so only its libraries are listed.
!app:yes module:org.apache.{catalina,coyote,tomcat,commons,http,hc,logging,log4j,ibatis}.* -app
!app:yes module:org.{springframework,hibernate,eclipse.jetty,jboss,glassfish,junit,postgresql}.* -app
!app:yes module:{io.netty,io.undertow,io.grpc,io.ktor,io.reactivex,reactor,akka,okhttp3,okio}.* -app
!app:yes module:{retrofit2,feign,com.fasterxml,com.google.common,com.google.gson}.* -app
!app:yes module:{com.zaxxer,com.mysql,oracle.jdbc,org.codehaus.groovy,org.mockito}.* -app
# Reflection and proxies differ by JDK and by how often a method has been called.
module:{jdk.internal.reflect,sun.reflect,java.lang.reflect,java.lang.invoke}.* -group
module:{jdk.proxy*,com.sun.proxy.*,$Proxy*,*$$Lambda*,*$$ExternalSynthetic*,*CGLIB$$*} -app -group
function:access$* -group
module:{io.sentry,com.rollbar,com.bugsnag,io.opentelemetry}.* -app -group
)";

constexpr Text kGo = R"(
path:**/{pkg/mod,vendor}/** -app
# With -trimpath, a dependency's folder still has its version.
!app:yes path:**/*@v[0-9]*/** -app
# The standard library's import paths have no domain.
!app:yes module:{bufio,bytes,context,errors,flag,fmt,iter,maps,reflect,slices,sort,strconv} -app
!app:yes module:{crypto,hash,html,image,io,log,math,mime,net,os,path,regexp,strings,sync} -app
!app:yes module:{crypto,hash,html,image,io,log,math,mime,net,os,path,regexp,sync}/* -app
!app:yes module:{archive,compress,container,database,encoding,internal,text,unicode}/* -app
!app:yes module:{syscall,testing,time} -app
module:{runtime,runtime/*,github.com/getsentry/*,github.com/bugsnag/*,github.com/rollbar/*} -app -group
module:go.opentelemetry.io/* -app -group
# Deferred functions run on top of a panic, to report it or to throw it again.
function:{panic,gopanic} -app -group ^-group
)";

constexpr Text kRuby = R"(
path:**/{gems,vendor/bundle}/** -app
!app:yes path:**/lib/ruby/** -app
path:<internal:* -app -group
path:<internal:*/** -app -group
path:**/gems/{sentry,rollbar,bugsnag,newrelic,ddtrace}*/** -group
)";

constexpr Text kPhp = R"(
path:**/vendor/** -app
path:[[]internal* -app -group
function:{Sentry,Rollbar,Bugsnag}\\* -app -group
)";

constexpr Text kDotnet = R"(
module:{System,System.*,Mono.*} -app
!app:yes module:{Microsoft,Newtonsoft,Npgsql,Dapper,AutoMapper,MediatR,Polly,Castle}.* -app
!app:yes module:{StackExchange,MySql,MySqlConnector,Grpc,Azure,Amazon,Xunit,NUnit,UnityEngine}.* -app
# Task plumbing and throw helpers depend on timing and on inlining.
module:System.{Threading,Runtime.CompilerServices,Runtime.ExceptionServices,Reflection}.* -group
module:{System.ThrowHelper,Sentry.*} -app -group
function:lambda_method* -app -group
)";

constexpr Text kNative = R"(
function:{std,core,alloc,__gnu_cxx,__cxxabiv1,__rustc}::* -app
path:{/rustc/**,**/.cargo/registry/**,**/.cargo/git/**} -app
path:/usr/include/** !path:**/include/c++/** -app
# An optimised function may be given the file of what was inlined into it, so its namespace decides.
path:**/include/c++/** !function:*::* -app
# A release build names a crate's functions, but not their files.
!app:yes function:{tokio,futures_util,futures_core,hyper,axum,actix_web,tower,rayon_core}::* -app
!app:yes function:{serde,serde_json,hashbrown,boost,absl}::* -app
# With debug symbols, the C library's frames have a file in place of the library.
path:**/{sysdeps,nptl,csu,libio,stdio-common,libsanitizer}/** -app
function:{__libc_*,_int_malloc,_int_free*,malloc,calloc,realloc,free,__mem*,__str*} -app
package:**/{libc,libm,libpthread,libstdc++,libc++,libc++abi,libgcc_s,ld-linux*}[-.]* -app
package:**/{libsystem_*,libdyld.dylib,libobjc*,ntdll.dll,kernel32.dll,kernelbase.dll,ucrtbase.dll} -app
!app:yes package:/System/Library/** -app
# Everything from the call that gives up to the signal, and every handler that runs after it.
function:{abort,raise,gsignal,__assert_fail,__assert_rtn,__cxa_throw,__cxa_rethrow} -app -group ^-group
function:{std::terminate,std::__throw_*,objc_exception_throw,_CxxThrowException} -app -group ^-group
function:{__stack_chk_fail,__fortify_fail,__chk_fail,__libc_message,malloc_printerr} -app -group ^-group
function:{g_assertion_message*,g_assert_warning,g_log,g_logv,qFatal} -app -group ^-group
function:"{<signal handler called>,_sigtramp,__restore_rt}" -app -group ^-group
function:{core::panicking::*,std::panicking::begin_panic*,*rust_begin_unwind} -app -group ^-group
function:{core::*::unwrap_failed,core::*::expect_failed,__kernel_vsyscall,*pthread_kill*} -app -group
function:{__asan*,__sanitizer*,__interceptor_*,__rust_try} -app -group
function:{anyhow,eyre,backtrace,std::backtrace,std::backtrace_rs,sentry_panic,sentry_core}::* -app -group
# Everything that starts a process or a thread.
function:{_start,start,__libc_start_*,start_thread,clone,clone3,__clone*,_pthread_start} -app -group
function:{thread_start,BaseThreadInitThunk,RtlUserThreadStart,__scrt_common_main*} -app -group
function:{std::rt::lang_start*,*__rust_begin_short_backtrace} -app -group v-group
function:core::ops::function::* -group
)";

constexpr Text kOther = "path:**/{node_modules,vendor,site-packages}/** -app\n";

}  // namespace

Text builtin_rule_text(Language language) {
  if (language == Language::javascript) return kJavaScript;
  if (kIsLite) return kOther;
  constexpr Text kByLanguage[kLanguageCount] = {kJavaScript, kPython, kJvm,    kGo,   kRuby,
                                                kPhp,        kDotnet, kNative, kOther};
  return kByLanguage[static_cast<size_t>(language)];
}

}  // namespace faultprint
