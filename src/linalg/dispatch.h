// Which kernels run.
#ifndef RUDSGE_LINALG_DISPATCH_H
#define RUDSGE_LINALG_DISPATCH_H

#include <vector>

#include "linalg/kernels.h"

namespace rudsge::linalg {

// A length rounded up to whole vectors of any kernel.
constexpr Size padded(Size length) { return (length + kPadding - 1) / kPadding * kPadding; }

// Those that this processor can run, the fastest last.
std::vector<const Kernels*> available_kernels();

// The fastest at first. Change it only while no worker thread runs.
extern const Kernels* kernels;

}  // namespace rudsge::linalg

#endif
