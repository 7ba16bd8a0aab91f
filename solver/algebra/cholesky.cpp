#include "solver/algebra/cholesky.hpp"

#include <numeric>

#include <Eigen/CholmodSupport>
#include <dlfcn.h>

#include "base/errors.hpp"
#include "base/stopwatch.hpp"
#include "solver/algebra/substitution.hpp"

namespace floorfem::solver {
namespace {

void call_if_loaded(const char* function, int argument) {
  if (void* symbol = dlsym(RTLD_DEFAULT, function))
    reinterpret_cast<void (*)(int)>(symbol)(argument);
}

/// BLAS and OpenMP threads would fight ours, and let rounding depend on their number.
void keep_libraries_serial() {
  [[maybe_unused]] static const bool blas = (call_if_loaded("openblas_set_num_threads", 1), true);
  [[maybe_unused]] thread_local const bool openmp =
      (call_if_loaded("omp_set_max_active_levels", 0), true);
}

}  // namespace

class Cholesky::Factor : public Eigen::CholmodDecomposition<Eigen::SparseMatrix<double>> {
 public:
  explicit Factor(const Eigen::SparseMatrix<double>& lower) {
    keep_libraries_serial();
    cholmod().print = 0;
    cholmod().nmethods = 1;
    cholmod().method[0].ordering = CHOLMOD_NATURAL;
    cholmod().postorder = 0;
    // Each supernode costs CHOLMOD several library calls, so more zeros are let in to have fewer.
    cholmod().nrelax[0] = 12;
    cholmod().nrelax[1] = 24;
    cholmod().zrelax[1] = 0.15;
    cholmod().final_asis = 0;
    cholmod().final_ll = 1;
    analyzePattern(lower);
    check_size();
    factorize(lower);
    check_size();
    if (info() != Eigen::Success)
      throw SolverError(
          "the stiffness matrix is singular to rounding: look for a stiffness that is far too "
          "small or too large beside the others, such as E90 = 0 in a panel without cross layers, "
          "and write \"rigid\" for what does not give");
    supernodes = view();
    schedule = make_schedule(supernodes);
  }

  Supernodes supernodes;
  Schedule schedule;
  double seconds = 0;

 private:
  void check_size() {
    if (cholmod().status == CHOLMOD_OUT_OF_MEMORY || cholmod().status == CHOLMOD_TOO_LARGE)
      throw InputError("the model is too large for this machine; give a larger mesh_size");
    ensure(cholmod().status >= CHOLMOD_OK, "CHOLMOD refused the stiffness matrix");
  }

  /// A very sparse factor comes column by column, and each column is then a supernode.
  Supernodes view() {
    const cholmod_factor& L = *m_cholmodFactor;
    const auto list = [](const void* items, std::size_t size) {
      return std::span(static_cast<const int*>(items), size);
    };
    const auto* values = static_cast<const double*>(L.x);
    if (L.is_super != 0)
      return {list(L.super, L.nsuper + 1), list(L.pi, L.nsuper + 1), list(L.px, L.nsuper + 1),
              list(L.s, L.ssize), values};
    const auto starts = list(L.p, L.n + 1), sizes = list(L.nz, L.n);
    for (std::size_t j = 0; j < L.n; ++j)
      ensure(starts[j] + sizes[j] == starts[j + 1], "CHOLMOD left its factor unpacked");
    columns_.resize(L.n + 1);
    std::iota(columns_.begin(), columns_.end(), 0);
    return {columns_, starts, starts, list(L.i, starts.back()), values};
  }

  std::vector<int> columns_;
};

Cholesky::Cholesky(const Eigen::SparseMatrix<double>& lower)
    : factor_(std::make_unique<Factor>(lower)) {}
Cholesky::Cholesky(Cholesky&&) noexcept = default;
Cholesky& Cholesky::operator=(Cholesky&&) noexcept = default;
Cholesky::~Cholesky() = default;

void Cholesky::forward(Eigen::Ref<Eigen::MatrixXd> x) const {
  Stopwatch watch;
  substitute_forward(factor_->supernodes, factor_->schedule, x);
  factor_->seconds += watch.lap();
}

void Cholesky::backward(Eigen::Ref<Eigen::MatrixXd> x) const {
  Stopwatch watch;
  substitute_backward(factor_->supernodes, factor_->schedule, x);
  factor_->seconds += watch.lap();
}

bool Cholesky::uses_threads() const { return factor_->schedule.waves.size() > 1; }

double Cholesky::seconds() const { return factor_->seconds; }

}  // namespace floorfem::solver
