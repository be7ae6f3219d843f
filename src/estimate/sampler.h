// What every Markov chain sampler shares. All of them move on the logarithms and logits of the
// bounded parameters, here called the line.
#ifndef RUDSGE_ESTIMATE_SAMPLER_H
#define RUDSGE_ESTIMATE_SAMPLER_H

#include <cstdint>
#include <vector>

#include "estimate/acceptance.h"
#include "estimate/posterior.h"
#include "estimate/random.h"
#include "estimate/transform.h"

namespace rudsge::estimate {

struct Position {
  explicit Position(Index size)
      : line(Vector::Zero(size)), theta(line), slopes(line), gradient(line) {}

  Vector line;
  Vector theta;
  Vector slopes;    // of theta by the line
  Vector gradient;  // of the target by the line
  double log_posterior = 0.0;
  double log_target = 0.0;  // with the Jacobian; minus infinity where there is no density
};

// The posterior as a density on the line.
class LineDensity {
 public:
  explicit LineDensity(Posterior& posterior)
      : posterior_(posterior), transform_(Transform::of_bounds(posterior.priors())) {}

  // Fills in the rest of a position from its `line`.
  Status evaluate(Position& position, bool with_gradient);

  Index size() const { return posterior_.size(); }
  const Transform& transform() const { return transform_; }

 private:
  Posterior& posterior_;
  Transform transform_;
};

// A named part of a chain's state. Counts are doubles too, so that the whole is a list of numbers.
struct Field {
  Field(const char* label, double& value) : name(label), data(&value), size(1) {}
  Field(const char* label, Vector& values)
      : name(label), data(values.data()), size(values.size()) {}
  Field(const char* label, Matrix& values)
      : name(label), data(values.data()), size(values.size()) {}

  const char* name;
  double* data;
  Index size;
};

// A normal approximation on the line.
struct Approximation {
  Vector centre;
  Matrix covariance;
  Matrix root;  // lower triangular
};

// Around the mode, moved off any bound by up to a standard deviation: a bound is at infinity.
Approximation approximate(const Vector& mode, const Matrix& covariance,
                          const std::vector<Prior>& priors);

class Sampler {
 public:
  virtual ~Sampler() = default;

  // Steps are counted from 0, and the first of them are the warm-up.
  virtual void step(std::int64_t index, Position& position, Random& random) = 0;
  // All that one step leaves for the next. Valid until the next step.
  virtual std::vector<Field> fields() = 0;
  virtual bool needs_gradient() const = 0;
};

}  // namespace rudsge::estimate

#endif
