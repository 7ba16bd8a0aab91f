#include "solver/cholesky.hpp"

#include <Eigen/CholmodSupport>
#include <dlfcn.h>

#include "base/errors.hpp"
#include "solver/stopwatch.hpp"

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
    Stopwatch watch;
    keep_libraries_serial();
    cholmod().print = 0;
    cholmod().nmethods = 1;
    cholmod().method[0].ordering = CHOLMOD_NATURAL;
    cholmod().final_asis = 0;
    cholmod().final_ll = 1;
    analyzePattern(lower);
    check_size();
    factorize(lower);
    check_size();
    if (info() != Eigen::Success)
      throw SolverError(
          "the stiffness matrix is singular to rounding: look for a stiffness that is far too "
          "small or too large beside the others, and write \"rigid\" for what does not give");
    seconds = watch.lap();
  }
  Factor(const Factor&) = delete;
  Factor& operator=(const Factor&) = delete;
  ~Factor() {
    for (cholmod_dense** dense : {&solution_, &work_y_, &work_e_})
      cholmod_free_dense(dense, &cholmod());
  }

  void apply(int system, Eigen::Ref<Eigen::MatrixXd>& x) {
    Stopwatch watch;
    Eigen::MatrixXd contiguous = x;  // CHOLMOD misreads rows taken out of a taller matrix
    cholmod_dense right = Eigen::viewAsCholmod(contiguous);
    cholmod_solve2(system, m_cholmodFactor, &right, nullptr, &solution_, nullptr, &work_y_,
                   &work_e_, &cholmod());
    check_size();
    x = Eigen::Map<Eigen::MatrixXd>(static_cast<double*>(solution_->x), x.rows(), x.cols());
    seconds += watch.lap();
  }

  double seconds = 0;

 private:
  void check_size() {
    if (cholmod().status == CHOLMOD_OUT_OF_MEMORY || cholmod().status == CHOLMOD_TOO_LARGE)
      throw InputError("the model is too large for this machine; give a larger mesh_size");
    ensure(cholmod().status >= CHOLMOD_OK, "CHOLMOD refused the stiffness matrix");
  }

  cholmod_dense *solution_ = nullptr, *work_y_ = nullptr, *work_e_ = nullptr;
};

Cholesky::Cholesky(const Eigen::SparseMatrix<double>& lower)
    : factor_(std::make_unique<Factor>(lower)) {}
Cholesky::Cholesky(Cholesky&&) noexcept = default;
Cholesky& Cholesky::operator=(Cholesky&&) noexcept = default;
Cholesky::~Cholesky() = default;

void Cholesky::forward(Eigen::Ref<Eigen::MatrixXd> x) const {
  factor_->apply(CHOLMOD_P, x);
  factor_->apply(CHOLMOD_L, x);
}

void Cholesky::backward(Eigen::Ref<Eigen::MatrixXd> x) const {
  factor_->apply(CHOLMOD_Lt, x);
  factor_->apply(CHOLMOD_Pt, x);
}

double Cholesky::seconds() const { return factor_->seconds; }

}  // namespace floorfem::solver
