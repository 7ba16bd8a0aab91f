// CHOLMOD orders nothing here and solves nothing: it finds the supernodes and factorises.
#include "solver/algebra/cholesky.hpp"

#include <numeric>

#include "base/blas.hpp"
#include "base/errors.hpp"
#include "base/memory.hpp"
#include "base/module.hpp"
#include "base/stopwatch.hpp"
#include "solver/algebra/cholmod.hpp"
#include "solver/algebra/substitution.hpp"

namespace floorfem::solver {
namespace {

void* cholmod_module() {
  load_blas();
  static void* const module = load_module("cholmod");
  return module;
}

const Cholmod& cholmod() {
  static const Cholmod* const functions =
      module_function<decltype(floorfem_cholmod)>(cholmod_module(), "floorfem_cholmod")();
  return *functions;
}

/// CHOLMOD only reads through these pointers.
cholmod_sparse as_cholmod(const Eigen::SparseMatrix<double>& lower) {
  cholmod_sparse view{};
  view.nrow = view.ncol = lower.rows();
  view.nzmax = lower.nonZeros();
  view.p = const_cast<int*>(lower.outerIndexPtr());
  view.i = const_cast<int*>(lower.innerIndexPtr());
  view.x = const_cast<double*>(lower.valuePtr());
  view.stype = -1;
  view.itype = CHOLMOD_INT;
  view.xtype = CHOLMOD_REAL;
  view.dtype = CHOLMOD_DOUBLE;
  view.sorted = view.packed = 1;
  return view;
}

}  // namespace

class Cholesky::Factor {
 public:
  Factor() {
    cholmod().start(&common_);
    common_.print = 0;
    common_.nmethods = 1;
    common_.method[0].ordering = CHOLMOD_NATURAL;
    common_.postorder = 0;
    // Each supernode costs CHOLMOD several library calls, so more zeros are let in to have fewer.
    common_.nrelax[0] = 12;
    common_.nrelax[1] = 24;
    common_.zrelax[1] = 0.15;
    common_.final_asis = 0;
    common_.final_ll = 1;
  }
  Factor(const Factor&) = delete;
  Factor& operator=(const Factor&) = delete;
  ~Factor() {
    cholmod().free_factor(&factor_, &common_);
    cholmod().finish(&common_);
  }

  void factorise(const Eigen::SparseMatrix<double>& lower) {
    cholmod_sparse matrix = as_cholmod(lower);
    if (factor_ == nullptr) {
      factor_ = cholmod().analyse(&matrix, &common_);
      check_status();
      require_memory(sizeof(double) * common_.lnz);
    }
    {
      const BlasTurn turn(cholmod_module());
      cholmod().factorise(&matrix, factor_, &common_);
    }
    check_status();
    if (factor_->minor < factor_->n)
      throw SolverError(
          "the stiffness matrix is singular to rounding: look for a stiffness that is far too "
          "small or too large beside the others, such as E90 = 0 in a panel without cross layers, "
          "and write \"rigid\" for what does not give");
    supernodes = view();
    if (schedule.waves.empty()) schedule = make_schedule(supernodes);
  }

  /// In bundles, but for a last column that would be alone in one.
  template <class Substitute>
  void for_columns(Eigen::Ref<Eigen::MatrixXd> x, Substitute substitute) {
    Stopwatch watch;
    Eigen::Index first = 0;
    for (; first + 1 < x.cols(); first += bundle_width) {
      Bundle some = bundle_of(x, first);
      substitute(some);
      unbundle(some, first, x);
    }
    if (first < x.cols()) substitute(x.col(first));
    seconds += watch.lap();
  }

  Supernodes supernodes;
  Schedule schedule;
  double seconds = 0;

 private:
  void check_status() const {
    if (common_.status == CHOLMOD_OUT_OF_MEMORY) throw std::bad_alloc();
    if (common_.status == CHOLMOD_TOO_LARGE)
      throw InputError(
          "the factor of the stiffness matrix would pass the limit of 2^31 entries; give a larger "
          "mesh_size",
          "limit");
    ensure(common_.status >= CHOLMOD_OK, "CHOLMOD refused the stiffness matrix");
  }

  /// A very sparse factor comes column by column, and each column is then a supernode.
  Supernodes view() {
    const cholmod_factor& L = *factor_;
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

  cholmod_common common_{};
  cholmod_factor* factor_ = nullptr;
  std::vector<int> columns_;
};

Cholesky::Cholesky() : factor_(std::make_unique<Factor>()) {}
Cholesky::Cholesky(Cholesky&&) noexcept = default;
Cholesky& Cholesky::operator=(Cholesky&&) noexcept = default;
Cholesky::~Cholesky() = default;

void Cholesky::factorise(const Eigen::SparseMatrix<double>& lower) { factor_->factorise(lower); }

void Cholesky::forward(Eigen::Ref<Eigen::MatrixXd> x) const {
  factor_->for_columns(
      x, [&](auto&& part) { substitute_forward(factor_->supernodes, factor_->schedule, part); });
}

void Cholesky::forward(Bundle& x) const {
  Stopwatch watch;
  substitute_forward(factor_->supernodes, factor_->schedule, x);
  factor_->seconds += watch.lap();
}

void Cholesky::backward(Eigen::Ref<Eigen::MatrixXd> x) const {
  factor_->for_columns(
      x, [&](auto&& part) { substitute_backward(factor_->supernodes, factor_->schedule, part); });
}

void Cholesky::backward(Bundle& x) const {
  Stopwatch watch;
  substitute_backward(factor_->supernodes, factor_->schedule, x);
  factor_->seconds += watch.lap();
}

bool Cholesky::uses_threads() const { return factor_->schedule.waves.size() > 1; }

double Cholesky::seconds() const { return factor_->seconds; }

}  // namespace floorfem::solver
