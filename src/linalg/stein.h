// Discrete Lyapunov and Sylvester equations, by doubling.
#ifndef RUDSGE_LINALG_STEIN_H
#define RUDSGE_LINALG_STEIN_H

#include "linalg/matrix.h"

namespace rudsge::linalg {

// Powers have died out when their norm is below this.
constexpr double kDiedOut = 1e-3;
// A root within 3e-5 of the unit circle does not die out in 2^18 periods, and is not clearly
// stable.
constexpr int kClearDoublings = 18;

// Whether the matrix's powers die out within that many squarings.
bool dies_out(Matrix power, int squarings);

// Solves X = A X A' + Q for symmetric Q.
class Lyapunov {
 public:
  explicit Lyapunov(Index size) : power_(size, size), work_(size, size) {}

  // `x` holds Q on entry. False if A has a root of modulus above about 1 - 1e-6.
  // A's first `split` columns must be zero below the first `split` rows.
  bool solve(const ConstView& a, Matrix& x, Index split = 0);

 private:
  Matrix power_;
  Matrix work_;
};

// Solves X = A X B + Q, where the spectral radii of A and B have a product below 1.
class Sylvester {
 public:
  Sylvester(Index rows, Index cols);

  // `x` holds Q on entry. With `stable_b`, false too unless B's roots are clearly stable.
  bool solve(const ConstView& a, const ConstView& b, Matrix& x, bool stable_b = false);

 private:
  Matrix left_;
  Matrix right_;
  Matrix left_work_;
  Matrix right_work_;
  Matrix work_;
};

}  // namespace rudsge::linalg

#endif
