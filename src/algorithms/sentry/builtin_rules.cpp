// These rules are part of sentry:2024 and sentry:2026: a change alters hashes.
//
// For scripts and servers they do what Sentry's own do. For native, Apple, Android and JVM runtime
// frames they cover the same families of functions, but not the same list of names.
#include "algorithms/sentry/builtin_rules.h"

#include "support/text_builder.h"

namespace faultprint::sentry {
namespace {

// Kinds of library, by where the code is. The rules by name come later, and so override these.
constexpr Text kLibraryCategories = R"(
family:native package:/{System/Library,usr/lib,lib/*-linux-*,system,vendor}/** category=system
family:native package:?:/Windows/** category=system
family:native package:{libsystem_*,libdispatch*,libdyld*,libobjc*,libc.so*,libpthread*} category=system
family:native package:{Foundation,CoreFoundation,CFNetwork,GraphicsServices} category=system
family:native package:**/{libc++*,libstdc++*,libswiftCore*,ucrtbase*,msvcp*,vcruntime*} category=std
family:native package:**/{UIKit,UIKitCore,AppKit,SwiftUI,HIToolbox,QuartzCore,user32.dll,libgtk*} category=ui
family:native package:**/{*OpenGL*,libGL*,libEGL*,GLEngine,Metal,d3d*.dll,dxgi.dll} category=gl
family:native package:**/{AVFoundation,AudioToolbox*,CoreAudio,CoreMedia,VideoToolbox} category=av
family:native package:{/System/Library/Extensions/**,**/DriverStore/**,**/libGPUSupport*} category=driver
family:native package:**/{nv*gl*,nvwgf*,nvd3d*,ati*xx*,amdx*,igd*}.dll category=driver
family:native package:**/{dyld,ld-linux*} category=load
family:native package:**/{libart.so,libdvm.so,libjvm.*,libmono*} category=runtime
module:{java,javax,kotlin,kotlinx,android,androidx,com.android,dalvik,libcore}.* category=std
module:{android.view,android.widget,com.android.internal.policy}.* category=ui
)";

constexpr Text kFunctionCategories = R"(
family:native function:std::* category=std
family:native function:{malloc,calloc,realloc,malloc_*,_malloc_*,Rtl*AllocateHeap*} category=malloc
family:native function:{free,_free_base,free_*,Rtl*FreeHeap*,HeapFree} category=free
family:native function:{dlopen*,dlclose,LoadLibrary*,LdrLoadDll} category=load
family:native function:{pthread_mutex_*,pthread_rwlock_*,std::*mutex::*} category=lock
family:native function:*destructor' category=dtor
family:native function:{exit,_exit,__cxa_finalize*,ExitProcess,RtlExitUserProcess} category=shutdown

# What compilers make, and what libraries keep to themselves.
category:system function:{_*,<unknown>,<redacted>,Rtlp*,Ldrp*,Tpp*} category=internals
family:native function:{std::_[A-Z]*,std::__[a-z]*,std::*::_[A-Z_]*,std::*::~*} category=internals
family:native function:{__gnu_cxx::*,_INTERNAL*} category=internals
family:native function:{objc_msgSend*,__cxx_global_*,_GLOBAL__*,OUTLINED_FUNCTION_*} category=internals
family:native function:{closure,@callee_*} category=internals
family:native !app:yes function:*_block_invoke* category=internals
module:* function:access$[0-9]* category=internals
family:native function:{*::operator(),*::lambda,*::<lambda>*,*.cold.*,__dynamic_cast} category=indirection
family:native function:"{thunk for *,std::*function<T>::*,core::ops::function::*}" category=indirection
module:java.lang.reflect.* category=indirection
family:native function:{google_breakpad,crashpad}::* category=telemetry
family:native package:**/{Crashlytics,FirebaseCrashlytics,Bugsnag,CrashReporter} category=telemetry

# Where a thread begins, where a program gives up, and what runs after it has.
family:native function:{start,_start,__libc_start_*,_pthread_start,_pthread_body} category=threadbase
family:native function:{thread_start,start_thread,__start_thread,__pthread_start} category=threadbase
family:native function:{clone,clone3,__clone,start_wqthread,_pthread_wqthread} category=threadbase
family:native function:{_dispatch_worker_thread*,_dispatch_workloop_worker_thread} category=threadbase
family:native function:{*RtlUserThreadStart,BaseThreadInitThunk,TppWorkerThread} category=threadbase
family:native function:{thread_start<T>,_*threadstartex,__scrt_common_main*} category=threadbase
family:native function:{*[mM]ainCRTStartup,invoke_main,boost::*::thread_proxy} category=threadbase
package:{UIKit,UIKitCore,AppKit} function:{UI,NS}ApplicationMain category=threadbase
module:android.os.{Looper,Handler} function:{loop*,dispatchMessage,handleCallback} category=threadbase
module:{android.app.ActivityThread,com.android.internal.os.ZygoteInit} function:main category=threadbase
module:java.util.concurrent.ThreadPoolExecutor* function:run* category=threadbase
module:android.view.*$* function:run category=threadbase
module:java.lang.Thread function:run category=threadbase
family:native function:{abort,__abort,raise,gsignal,abort_message,*pthread_kill} category=throw
family:native function:{std::terminate,std::__terminate,terminate,objc_exception_throw} category=throw
family:native function:{__cxa_rethrow,__assert_fail,RaiseException,RtlRaiseException} category=throw
family:native function:{_sigtramp,__restore_rt} category=handler
family:native function:{KiUserExceptionDispatch*,UnhandledExceptionFilter} category=handler
)";

constexpr Text kCategories2026 = R"(
family:native package:**/{UnityPlayer.*,UnityFramework,libunity.so,libil2cpp.so} category=framework
family:native package:**/{UnrealEditor-*,UE4Editor-*,Flutter,libflutter.so} category=framework
)";

// Of a run of frames in one library, only the way in counts.
constexpr Text kRuns = R"(
category:driver | [ category:driver ] category=internals
[ category:{std,ui,runtime,gl,av,malloc,free,load,lock,shutdown} ] | category:system category=internals
[ !category:system ] | category:system | [ !category:system ] category=indirection
[ category:system ] | category:system category=internals
[ function:_[a-zA-Z]* ] | category:system category=internals
[ category:std ] | category:std category=internals
[ category:ui ] | category:ui category=internals
[ category:runtime ] | category:runtime category=internals
[ category:gl ] | category:gl category=internals
[ category:av ] | category:av category=internals
[ category:malloc ] | category:malloc category=internals
[ category:free ] | category:free category=internals
[ category:load ] | category:load category=internals
[ category:lock ] | category:lock category=internals
category:{telemetry,indirection,internals} -group
category:threadbase -group v-group
category:handler -group ^-group
category:throw ^-group
)";

constexpr Text kNativeLocations = R"(
family:native package:**/{Containers/Bundle/Application,CoreSimulator/Devices}/** +app
family:native package:{**/*.app/Contents/**,/Users/**} +app
family:native package:{/lib/**,/usr/lib/**,linux-gate.so*} -app
family:native path:/usr/local/{lib,Cellar}/** -app
family:native package:**/Frameworks/{libswift*.dylib,KSCrash.framework/**,Sentry*.framework/**} -app
)";

constexpr Text kNativeNames = R"(
family:native function:{std::*,core::*,alloc::*,__rust_*} -app
family:native function:{google_breakpad::*,kscm_*,kscrash_*,sentrycrash*_*} -app -group
family:native function:?[[]{KSCrash,SentryCrash,SentryClient,SentryHub,SentrySDK,RNSentry}* -app -group
family:native function:{std,core}::panicking::begin_panic -app -group ^-app ^-group
family:native function:{*backtrace::Backtrace::new,*::make_backtrace} -app -group ^-app ^-group
family:native function:{__cxa_throw,_CxxThrowException,__assert_rtn,_NSRaiseError} -app -group ^-app ^-group
)";

constexpr Text kScriptsAndServers = R"(
path:**/{node_modules,vendor,site-packages,dist-packages,go/pkg/mod}/** -app
path:*https://{unpkg.com,cdnjs.cloudflare.com,cdn.jsdelivr.net,esm.run}/** -app
module:unpkg/* -app
family:javascript function:reportError -app ^-app
module:{@babel,core-js,regenerator-runtime,tslib}/* -app -group
function:{processTicksAndRejections,runMicrotasks,queueMicrotask,runNextTicks,nextTick} -app -group
module:newrelic -app -group
path:**/*{newrelic,logrocket}*/** -app -group
family:javascript path:org-dartlang-sdk:///** -app -group
family:javascript module:**/packages/flutter/** -app
path:package:sentry/** -app -group
path:package:sentry_{dio,drift,file,flutter,hive,isar,logging,sqflite}/** -app -group
module:io.sentry.* -app -group
module:{akka,com.sun,feign,io.ktor,io.netty,io.opentelemetry,jdk,kotlin,kotlinx,scala,sun}.* -app
module:org.{apache,glassfish,jboss,springframework}.* -app
)";

constexpr Text kOnly2024 = "module:{java,javax}.* -app\n";

constexpr Text kOnly2026 = R"(
family:javascript function:_callSuper -app -group
function:<module> | [ function:spawn_main ] -app -group
path:{/usr/local/lib,/usr/local/Cellar,**/.local/share}/** -app
package:{/lib,/usr/lib}/** -app
family:javascript,native path:**/.pub-cache/** -app
path:package:sentry_{link,firebase_remote_config}/** -app
module:{com.fasterxml,com.microsoft,oauth,org.jdesktop,org.postgresql,org.web3j,reactor.core}.* -app
category:{system,internals,telemetry} -app
category:throw -app -group ^-app
)";

constexpr struct {
  Text text;
  Version version = Version::both;
} kSections[] = {
    {kNativeLocations, Version::v2024},
    {kLibraryCategories},
    {kCategories2026, Version::v2026},
    {kFunctionCategories},
    {kRuns},
    {kNativeLocations, Version::v2026},
    {kNativeNames},
    {kScriptsAndServers},
    {kOnly2024, Version::v2024},
    {kOnly2026, Version::v2026},
};

constexpr Text kFingerprintRules =
    "family:javascript type:ChunkLoadError -> chunkloaderror\n"
    "family:javascript value:ChunkLoadError* -> chunkloaderror\n"
    // React's hydration errors have stacks that say nothing of the page that is at fault.
    "family:javascript tags.transaction:* message:\"{"
    "Hydration failed because the initial UI does not match what was rendered on the server.,"
    "Text content does not match server-rendered HTML.,"
    "The server could not finish this Suspense boundary[,] likely due to an error during server "
    "rendering. Switched to client rendering.,"
    "There was an error while hydrating this Suspense boundary. Switched to client rendering.,"
    "There was an error while hydrating. Because the error happened outside of a Suspense "
    "boundary[,] the entire root will switch to client rendering."
    "}\" -> hydrationerror, {{ tags.transaction }}\n";

}  // namespace

Text builtin_stack_rule_text(const Profile& profile, Arena& arena) {
  TextBuilder text(arena);
  for (const auto& section : kSections) {
    if (profile.has(section.version)) text.add(section.text);
  }
  return text.text();
}

Text builtin_fingerprint_rule_text() {
  return kFingerprintRules;
}

}  // namespace faultprint::sentry
