// Raises the displacement that does work with the load, so that a peak of the load can be passed,
// and closes in on the step in which the first part fails.
#include "analysis/push.hpp"

#include <cmath>

#include <fmt/core.h>

#include "analysis/named_case.hpp"
#include "base/context.hpp"
#include "base/numbers.hpp"
#include "design/basis/states.hpp"
#include "design/hand/method.hpp"
#include "model/plan.hpp"

namespace floorfem::analysis {

namespace {

using solver::Control;
using solver::PushedState;

/// Of the span. Beyond it, the floor would begin to hang as a rope does.
constexpr double largest_deflection = 1.0 / 20;
/// A floor that keeps less than this share of its highest load has collapsed.
constexpr double kept_share = 0.8;

struct Pushed {
  PushedState state;
  Straining straining;
  PushStep step;
};

class Pusher {
 public:
  Pusher(const model::Floor& floor, const model::Strip* strip, const design::DesignInput& input,
         const PushRequest& request)
      : floor_(floor),
        strip_(strip),
        input_(input),
        up_to_(request.up_to),
        model_(strip != nullptr ? solver::PushedFloor(*strip, request.with_body)
                                : solver::PushedFloor(floor, request.with_body)) {
    for (const design::Bay& bay : design::bays_of(floor)) span_ = std::max(span_, bay.span);
  }

  Pushed start() {
    PushedState state = model_.start();
    at_rest_ = state.loaded;
    return measured(std::move(state));
  }

  Pushed advance(const Pushed& from, Control control, double target) {
    return measured(model_.advance(from.state, control, target));
  }

  /// 1 at whichever end comes first.
  double progress(const Pushed& pushed) const { return end_at(pushed).utilisation; }

  Failure end_at(const Pushed& pushed) const {
    const Failure limit = limit_at(pushed);
    return limit.utilisation > pushed.straining.nearest.utilisation ? limit
                                                                    : pushed.straining.nearest;
  }

  /// The nearer of the ends that are no failure.
  Failure limit_at(const Pushed& pushed) const {
    Failure end{"deflection",
                "A deflection of a twentieth of the span, beyond which the theory does not hold",
                "", pushed.state.loaded.max_at,
                std::abs(pushed.step.deflection) / (largest_deflection * span_)};
    if (up_to_ && pushed.step.factor / *up_to_ > end.utilisation)
      end = {"stopped", "The factor that was asked for", "", {}, pushed.step.factor / *up_to_};
    return end;
  }

  /// Between a state short of the end and one past it, by regula falsi with the Illinois rule.
  Pushed close_in(const Pushed& before, Pushed past) {
    constexpr double near_enough = 1e-5;
    constexpr int most_trials = 30;
    model::Range travel{model_.travel(before.state), model_.travel(past.state)},
        excess{progress(before) - 1, progress(past) - 1};
    for (int trial = 0; trial < most_trials && std::abs(progress(past) - 1) > near_enough;
         ++trial) {
      const double next = std::lerp(travel.from, travel.to, -excess.from / length(excess));
      Pushed tried = advance(before, Control::travel, next);
      if (tried.state.stuck) break;
      const double here = progress(tried) - 1;
      (here < 0 ? travel.from : travel.to) = next;
      excess = here < 0 ? model::Range{here, excess.to / 2} : model::Range{excess.from / 2, here};
      if (here > -near_enough) past = std::move(tried);
    }
    return past;
  }

  const solver::PushedFloor& model() const { return model_; }
  const design::Findings& findings() const { return findings_; }

 private:
  Pushed measured(PushedState state) {
    const Straining straining = straining_of(floor_, strip_, input_, model_, state, findings_);
    const double factor = state.balanced.factor;
    PushStep step{factor,
                  factor * model_.model().cases[1].load,
                  0,
                  state.loaded.probes,
                  straining.slip,
                  straining.connector_force,
                  straining.nearest.utilisation};
    for (int i = 0; i < count(at_rest_.deflection); ++i)
      if (const double change = state.loaded.deflection[i] - at_rest_.deflection[i];
          std::abs(change) > std::abs(step.deflection))
        step.deflection = change;
    for (int i = 0; i < count(step.probes); ++i) step.probes[i] -= at_rest_.probes[i];
    return {std::move(state), straining, std::move(step)};
  }

  const model::Floor& floor_;
  const model::Strip* strip_;
  const design::DesignInput& input_;
  std::optional<double> up_to_;
  solver::PushedFloor model_;
  solver::CaseResult at_rest_;
  design::Findings findings_;
  double span_ = model::same_place;
};

void record(const Pushed& now, const Pushed* before, const solver::PushedFloor& model,
            bool with_body, PushHistory& history) {
  history.steps.push_back(now.step);
  if (!history.first_crack && now.straining.cracking >= 1)
    history.first_crack =
        before == nullptr ? 0
                          : std::lerp(before->step.factor, now.step.factor,
                                      (1 - before->straining.cracking) /
                                          (now.straining.cracking - before->straining.cracking));
  if (!with_body) return;
  solver::CaseResult& frame = history.frames.cases.emplace_back(solver::CaseResult{
      .displacement = now.state.loaded.displacement, .fields = now.state.loaded.fields});
  const std::optional<solver::CaseResult>& wet = model.wet();
  for (int i = 0; wet && i < count(frame.displacement); ++i)
    for (int axis = 0; axis < 3; ++axis) frame.displacement[i][axis] += wet->displacement[i][axis];
  // The stresses of a part that cracks are not those of its strains, and the wet ones do not add as
  // sizes.
  std::erase_if(frame.fields, [](const solver::Field& field) {
    return field.name != "slip" && field.name != "connector_force";
  });
}

/// The travel from `first` to where the floor would end if it stayed as it begins.
double linear_travel(Pusher& pusher, const Pushed& first) {
  constexpr double trial_factor = 1e-3, furthest_guess = 1e9;
  const Pushed trial = pusher.advance(first, Control::factor, trial_factor);
  const double travel = pusher.model().travel(trial.state) - pusher.model().travel(first.state);
  if (!(travel > 0))
    throw InputError(
        "the case goes straight into the supports, or the floor cannot carry any of it; choose "
        "another");
  const double share = (trial.straining.nearest.utilisation - first.straining.nearest.utilisation) /
                       (1 - first.straining.nearest.utilisation);

  return travel / std::max({share, pusher.limit_at(trial).utilisation, 1 / furthest_guess});
}

void follow(Pusher& pusher, int steps, bool with_body, PushHistory& history) {
  Pushed now = pusher.start();
  const solver::PushedFloor& model = pusher.model();
  history.own_deflection = model.wet().value_or(now.state.loaded).max_deflection;
  record(now, nullptr, model, with_body, history);
  history.end = pusher.end_at(now);
  if (now.state.stuck)
    throw SolverError("the floor does not carry its own weight: " + *now.state.stuck);
  if (history.end.utilisation >= 1) return;
  const double origin = model.travel(now.state), guess = linear_travel(pusher, now);
  for (double peak = 0;;) {
    report_progress(fmt::format("at {:.3g} times the load", now.step.factor));
    const double so_far = model.travel(now.state) - origin;
    Pushed next = pusher.advance(now, Control::travel,
                                 origin + so_far + std::max(guess, so_far) / (2 * steps));
    const bool has_ended = pusher.progress(next) >= 1;
    if (has_ended) next = pusher.close_in(now, std::move(next));
    record(next, &now, model, with_body, history);
    now = std::move(next);
    peak = std::max(peak, now.step.factor);
    history.end = pusher.end_at(now);
    if (has_ended) return;
    if (now.state.stuck)
      history.end = {"unstable", "No further state was found: " + *now.state.stuck};
    else if (now.step.factor < kept_share * peak)
      history.end = {"collapse", "The load has fallen by a fifth from its peak", "",
                     now.state.loaded.max_at};
    else
      continue;
    return;
  }
}

std::optional<double> gamma_deflection(const model::Floor& floor) {
  const auto strip = model::as_strip(floor);
  if (!std::holds_alternative<model::Strip>(strip)) return std::nullopt;
  const auto hand = design::hand_method(std::get<model::Strip>(strip));
  const auto* result = std::get_if<design::HandResult>(&hand);
  return result != nullptr ? std::optional(result->cases[1].max_deflection) : std::nullopt;
}

void state_limits(const model::Floor& floor, const model::Strip* strip,
                  const design::Findings& findings, PushHistory& history) {
  history.assumptions.emplace_back(
      "Timber and steel are elastic until they fail at the strengths of the file, without partial "
      "factors or k_mod. A class gives characteristic strengths, which a test exceeds; give mean "
      "ones to predict it.");
  const auto has_concrete = [](const model::Panel& panel) {
    return std::ranges::any_of(panel.layers, [](const model::Layer& layer) {
      return layer.material.strengths.f_ck.has_value();
    });
  };
  if (strip != nullptr && has_concrete(floor.panels[0]))
    history.assumptions.push_back(fmt::format(
        "Concrete yields at f_ck + 8 MPa. {} Its shear and punching are not followed.",
        floor.analysis.concrete_tension ? "It cracks at f_ctm, and is assumed to lose its tension "
                                          "by ten times that strain (analysis.concrete_tension)."
                                        : "It carries no tension."));
  history.assumptions.emplace_back(
      "Bearings, notches, hangers and the joints between panels are taken to hold.");
  if (strip != nullptr)
    history.assumptions.insert(history.assumptions.end(), strip->notes.begin(), strip->notes.end());
  if (strip == nullptr && history.first_crack)
    history.warnings.push_back(
        {"push.uncracked", fmt::format("the concrete cracks at {:.3g} times the load, but in the "
                                       "plate it stays elastic; what follows is too stiff",
                                       *history.first_crack)});
  for (const design::NotChecked& entry : findings.not_checked)
    if (is_lacking(entry))
      history.warnings.push_back({"push.no_strength", fmt::format("{} is taken never to fail: {}",
                                                                  entry.name, entry.reason)});
}

}  // namespace

PushHistory push(const model::Floor& given, const design::DesignInput& input,
                 const PushRequest& request) {
  if (model::is_free(given))
    throw InputError("a floor without supports cannot be pushed: add a [[support]]");
  const model::LoadCase& raised = case_named(given, request.load_case);
  if (!raised.strains.empty() || raised.self_weight)
    throw InputError(
        fmt::format("--case: {} cannot be raised; choose a case of forces alone, which then acts "
                    "on top of self-weight",
                    in_quotes(raised.name)));
  design::Actions screed;
  model::Floor floor = structure_of(given, screed);
  floor.probes = given.probes;
  floor.analysis.nonlinear = true;
  floor.cases = {{.name = "self-weight", .forces = screed.permanent.forces, .self_weight = true},
                 raised};

  const std::vector<model::Theory>& asked = floor.analysis.models;
  const auto side_view = model::as_strip(floor);
  const bool plate_alone =
      !asked.empty() && std::ranges::count(asked, model::Theory::plate) == count(asked);
  const model::Strip* strip = plate_alone ? nullptr : std::get_if<model::Strip>(&side_view);
  PushHistory history{.load_case = raised.name,
                      .theory = strip != nullptr ? model::Theory::beam : model::Theory::plate};
  Pusher pusher(floor, strip, input, request);
  follow(pusher, floor.analysis.steps, request.with_body, history);
  history.frames.body = pusher.model().model().body;
  history.gamma_service = gamma_deflection(floor);
  history.gamma_ultimate = gamma_deflection(design::at_ultimate_state(floor));
  state_limits(floor, strip, pusher.findings(), history);
  return history;
}

std::optional<PushStep> step_at_load(const PushHistory& history, double load) {
  const auto past = std::ranges::find_if(
      history.steps, [&](const PushStep& step) { return std::abs(step.load) >= std::abs(load); });
  if (past == history.steps.end()) return std::nullopt;
  PushStep step = *past;
  if (past == history.steps.begin()) return step;
  const double share =
      (std::abs(load) - std::abs(past[-1].load)) / (std::abs(past->load) - std::abs(past[-1].load));
  for (const auto value : {&PushStep::factor, &PushStep::load, &PushStep::deflection,
                           &PushStep::slip, &PushStep::connector_force, &PushStep::utilisation})
    step.*value = std::lerp(past[-1].*value, step.*value, share);
  for (int i = 0; i < count(step.probes); ++i)
    step.probes[i] = std::lerp(past[-1].probes[i], step.probes[i], share);
  return step;
}

}  // namespace floorfem::analysis
