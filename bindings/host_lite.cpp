#include "host.h"

namespace faultprint::boundary {

Host* javascript_host() {
  return nullptr;
}

}  // namespace faultprint::boundary
